#include "language/words/listing.hpp"

#include <algorithm>
#include <utility>

#include "grammar/limits.hpp"
#include "language/words/word_table.hpp"

namespace derivo {

WordPage list_words(const ContextFreeGrammar& grammar, const WordRange& range, Budget& budget) {
    limits::listed_words.check(range.offset);
    const std::uint64_t end = range.offset + std::min(range.limit, limits::listed_words.most + 1);
    const std::uint64_t kept = std::min(end, limits::listed_words.most) + 1;
    WordTable table(binary_grammar(grammar, budget), kept);
    const std::uint64_t last =
        std::min(range.max_length.value_or(vast_length), table.grammar().longest.value_or(vast_length));

    WordPage page;
    std::uint64_t seen = 0;
    for (std::uint64_t length = table.grammar().shortest().value_or(no_word); length <= last; ++length) {
        if (!budget.try_spend() || !table.reach(length, budget)) return page;
        const WordSet& words = table.words(length);
        limits::listed_words.check(std::min(seen + words.size(), end));
        for (Word& word :
             words.list(range.offset - std::min(seen, range.offset), range.limit - page.words.size())) {
            page.words.push_back(std::move(word));
        }
        seen += words.size();
        if (seen > end) return page;
    }
    page.complete = true;
    return page;
}

WordCounts count_words(const ContextFreeGrammar& grammar, std::size_t max_length, Budget& budget) {
    WordTable table(binary_grammar(grammar, budget));
    WordCounts counts;
    limits::word_length.check(max_length);
    for (std::size_t length = 0; length <= max_length && !counts.whole && table.reach(length, budget);
         ++length) {
        counts.by_length.push_back(table.words(length).size());
        counts.whole = table.grammar().longest == length;
    }
    return counts;
}

} // namespace derivo
