#include "language/pumping/pumpable_word.hpp"

#include <cstdint>

#include "language/pumping/repetition.hpp"
#include "language/words/binary_grammar.hpp"
#include "language/words/listing.hpp"
#include "parse/parse_trees.hpp"

namespace derivo {

PumpableWord pumpable_word(const ContextFreeGrammar& grammar, Budget& budget) {
    if (binary_grammar(grammar, budget).longest) return {.finite = true};
    // The 1st, 2nd, 4th… words in order, since a language can start with many that are too short.
    Budget search = budget.portion(50'000'000);
    for (std::uint64_t place = 1; place <= 65'536; place *= 2) {
        const WordPage page =
            list_words(grammar, {.max_length = 2'000, .offset = place - 1, .limit = 1}, search);
        if (page.words.empty()) break;
        const std::optional<ParseTree> tree = ParseTrees(grammar, page.words[0], budget).tree(0);
        if (tree && !repetitions_in(*tree, grammar).empty()) return {.word = page.words[0]};
    }
    return {};
}

} // namespace derivo
