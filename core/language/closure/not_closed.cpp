#include "language/closure/not_closed.hpp"

#include <algorithm>
#include <utility>

#include "language/words/word_table.hpp"

namespace derivo {

SiftedWords sifted_words(const ContextFreeGrammar& first, Sieve sieve, const ContextFreeGrammar& second,
                         std::size_t max_length, std::size_t most, Budget& budget) {
    constexpr std::uint64_t most_at_once = 600'000;
    WordTable candidates(binary_grammar(first, budget));
    WordTable judges(binary_grammar(second, budget));
    SiftedWords result;
    for (std::size_t length = 0; length <= max_length; ++length) {
        if (!candidates.reach(length, budget) || !judges.reach(length, budget)) break;
        const std::uint64_t size = candidates.words(length).size() + judges.words(length).size();
        if (size > most_at_once || !budget.try_spend(size * (length + 20))) break;
        const std::vector<Word> in_second = judges.words(length).list();
        for (Word& word : candidates.words(length).list()) {
            if (std::binary_search(in_second.begin(), in_second.end(), word) !=
                (sieve == Sieve::intersection))
                continue;
            if (result.words.size() == most) return result;
            result.words.push_back(std::move(word));
        }
        result.complete_up_to = length;
    }
    return result;
}

SiftedWords complement_words(const ContextFreeGrammar& grammar, std::size_t max_length, std::size_t most,
                             Budget& budget) {
    const Variable start = grammar.start();
    std::vector<Production> every_word{{start, {}}};
    for (const Terminal terminal : grammar.terminals()) every_word.push_back({start, {terminal, start}});
    return sifted_words({grammar.vocabulary(), start, std::move(every_word)}, Sieve::difference, grammar,
                        max_length, most, budget);
}

} // namespace derivo
