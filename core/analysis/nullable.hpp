// A is nullable if A ⇒* λ: it has a rule whose body is empty or made of nullable variables.
#pragma once

#include "analysis/marking.hpp"

namespace derivo {

/// The variables that derive λ, grouped by the round of marking that finds them.
/// Linear in the size of the grammar.
[[nodiscard]] inline Marking nullable_variables(const ContextFreeGrammar& grammar) {
    return mark_heads(grammar, Terminals::unmarked);
}

} // namespace derivo
