// Removing left recursion by Paull's method: take the variables in order, substitute earlier ones at the
// front of each one's rules, and then remove its direct recursion. That can be exponential; where it would
// pass the limits, left_corner.hpp does the job instead.
#pragma once

#include <optional>

#include "transform/rewriter.hpp"

namespace derivo {

/// Leaves no derivation A ⇒⁺ Aα. Only variables on a left-recursive cycle change, unless the recursion hides
/// behind a nullable variable or some A ⇒⁺ A: then the grammar is first made well-formed.
void remove_left_recursion(Builder& builder);

/// Replaces the rules A → Aα, if there are any, and returns the new variable if it needs one.
/// Precondition: no α is nullable.
std::optional<Variable> remove_direct_recursion(Rewriter& rewriter, Variable head, LeftRecursionStyle style);

} // namespace derivo
