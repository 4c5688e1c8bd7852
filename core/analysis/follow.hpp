// FOLLOW(B) holds each terminal a with S ⇒* αBaβ, and the end of the input if S ⇒* αB. A rule A → αBβ of a
// reachable A puts FIRST(β) in FOLLOW(B), and FOLLOW(A) too if β is nullable.
// Costs the size of the grammar times the number of terminals, at worst.
#pragma once

#include "analysis/first.hpp"

namespace derivo {

/// A reason's `at` is the place of B. Its `from` is the place of the later symbol that can begin with the
/// member, or the body's length if the member comes from FOLLOW(A). The end of the input follows the start
/// by Marking::no_rule.
[[nodiscard]] ReasonedSets follow_sets(const ContextFreeGrammar& grammar, const FirstSets& first,
                                       Budget& budget);

} // namespace derivo
