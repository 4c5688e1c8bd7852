// Small grammars for tests, made without the reader: capitals are variables, other characters terminals.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "grammar/grammar.hpp"

namespace derivo::testing {

/// From rules such as "S>aSb|; CB>BC", where an empty alternative is λ. The first capital is the start.
[[nodiscard]] Grammar general(std::string_view rules);
[[nodiscard]] ContextFreeGrammar cfg(std::string_view rules);

/// Up to four variables over {a, b}, rich in λ rules, unit cycles and useless symbols.
[[nodiscard]] ContextFreeGrammar random_grammar(std::uint32_t seed);

/// Precondition: each character is a terminal of the vocabulary.
[[nodiscard]] Word word_of(std::string_view text, const Vocabulary& vocabulary);

/// Every word over the vocabulary's terminals up to a length, shortest first.
[[nodiscard]] std::vector<Word> all_words(const Vocabulary& vocabulary, std::size_t max_length);

template <class Symbols>
[[nodiscard]] std::string text_of(const Symbols& symbols, const Vocabulary& vocabulary) {
    std::string text;
    for (const Symbol symbol : symbols) text += vocabulary.name(symbol);
    return text;
}

/// As "S>aSb; S>", for comparing and for failure messages.
[[nodiscard]] std::string text_of(const Grammar& grammar);
[[nodiscard]] std::string text_of(const ContextFreeGrammar& grammar);

} // namespace derivo::testing
