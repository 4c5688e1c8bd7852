// A is reachable if S ⇒* αAβ: it is the start, or is in the body of a reachable variable's rule.
#pragma once

#include "analysis/marking.hpp"

namespace derivo {

/// The first round is the start alone, which needs no rule. Linear in the size of the grammar.
[[nodiscard]] Marking reachable_variables(const ContextFreeGrammar& grammar);

} // namespace derivo
