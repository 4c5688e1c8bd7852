// A is generating if it derives a word: it has a rule whose body is made of terminals and generating
// variables.
#pragma once

#include "analysis/marking.hpp"

namespace derivo {

/// The variables that derive some word, grouped by the round of marking that finds them.
/// Linear in the size of the grammar.
[[nodiscard]] inline Marking generating_variables(const ContextFreeGrammar& grammar) {
    return mark_heads(grammar, Terminals::marked);
}

} // namespace derivo
