// Words are ordered by their terminals' numbers, and two languages can be compared only over the same
// numbers. So grammars are first put over one alphabet.
#pragma once

#include <string>
#include <vector>

#include "grammar/grammar.hpp"

namespace derivo {

/// Names in the order of their bytes, each once. A word over it holds places in this list.
using Letters = std::vector<std::string>;

[[nodiscard]] Letters letters_of(const Vocabulary& vocabulary);
[[nodiscard]] Letters united(Letters first, const Letters& second);

/// The same variables and rule indexes, with these terminals. A variable named like one of them is renamed.
/// Precondition: the letters include the grammar's terminals.
[[nodiscard]] ContextFreeGrammar over_letters(const ContextFreeGrammar& grammar, const Letters& letters);

/// The grammar with its terminals in alphabetical order.
[[nodiscard]] inline ContextFreeGrammar alphabetised(const ContextFreeGrammar& grammar) {
    return over_letters(grammar, letters_of(grammar.vocabulary()));
}

} // namespace derivo
