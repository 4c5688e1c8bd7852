// Removing unit rules: A takes the other bodies of every variable in its unit closure, {B : A ⇒* B by unit
// rules}. The closures of a chain are quadratic in all, so each body is instead sent backwards along the unit
// rules: the cost follows the size of the result, and cycles need no special care.
#pragma once

#include "transform/builder.hpp"

namespace derivo {

void remove_unit_rules(Builder& builder);

/// For use between remove_empty_rules and clean_again. The start's λ rule is not copied, since no body relies
/// on it. If the result would be too large, variables that are about to be unreachable get no copies.
void remove_unit_rules_for_normal_form(Builder& builder);

} // namespace derivo
