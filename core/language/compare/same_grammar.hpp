// Two grammars that differ only in useless rules, in names and in variables that abbreviate.
#pragma once

#include "grammar/budget.hpp"
#include "grammar/grammar.hpp"

namespace derivo {

/// True proves that the languages are equal. Precondition: the grammars number their terminals alike.
[[nodiscard]] bool are_same_grammar(const ContextFreeGrammar& first, const ContextFreeGrammar& second,
                                    Budget& budget);

} // namespace derivo
