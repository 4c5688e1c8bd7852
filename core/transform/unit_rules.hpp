// Removing unit rules: a variable at a time, A → B gives way to the bodies that A inherits.
// The closures are those of the grammar before any change, so cycles need no special care. For the cost, see
// inheritance.hpp.
#pragma once

#include "transform/builder.hpp"

namespace derivo {

void remove_unit_rules(Builder& builder);

/// For use between remove_empty_rules and clean_again. The start's λ rule is not copied, since no body relies
/// on it. If the result would be too large, variables that are about to be unreachable get no copies.
void remove_unit_rules_for_normal_form(Builder& builder);

} // namespace derivo
