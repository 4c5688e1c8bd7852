#pragma once

#include <random>

#include "support/catch.hpp"
#include "support/grammars.hpp"
#include "support/naive_parsing.hpp"

namespace derivo::testing {

/// Calls `check(grammar, word, reference)` with a few seeded words for each of many seeded grammars.
template <class Check>
void for_random_cases(std::uint32_t grammars, std::size_t longest, Check check) {
    for (std::uint32_t seed = 0; seed < grammars; ++seed) {
        const ContextFreeGrammar grammar = random_grammar(seed);
        INFO(text_of(grammar));
        std::mt19937 random(seed);
        for (std::size_t length = 0; length <= longest; ++length) {
            // Words of one letter are the likeliest to be accepted, and to be ambiguous.
            Word word(length, Terminal{static_cast<std::uint32_t>(random() % 2)});
            if (random() % 3 != 0) {
                for (Terminal& letter : word) letter.index = random() % 2;
            }
            INFO("word: " << text_of(word, grammar.vocabulary()));
            check(grammar, word, NaiveParts(grammar, word));
        }
    }
}

} // namespace derivo::testing
