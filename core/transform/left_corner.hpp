// The left-corner construction, which reads the leftmost branch of a tree from the bottom up. B is a left
// corner of A if A ⇒⁺ Bγ, and a new variable [A/B] derives those γ: what is left of an A once a B is found.
//
//   A → aβ[A/B]       for each B → aβ
//   [A/B] → γ[A/C]    for each C → Bγ,  and [A/B] → γ if C is A
//
// Each γ then has its first variable substituted once, so the result is at most cubic in the grammar.
#pragma once

#include "transform/pipeline.hpp"

namespace derivo {

/// Runs a textbook method. If that would pass the limits, it leaves the builder as it was and returns false.
[[nodiscard]] bool run_if_it_fits(const Pipeline& method, Builder& builder);

/// Says first that it stands in for a textbook method.
/// Every rule of a variable that can still be reached begins with a terminal, but for the start's λ rule.
/// Precondition: the grammar is well-formed.
void lead_with_terminals_by_left_corners(Builder& builder);

} // namespace derivo
