// A → X₁X₂…Xₙ becomes A → X₁B, B → X₂C, and so on: a new variable for each suffix of two symbols or more,
// shared by all the rules that end in it. Linear in the size of the rules.
#pragma once

#include "transform/builder.hpp"

namespace derivo {

/// Leaves no body longer than two symbols.
void split_long_rules(Builder& builder);

/// Splits the long ones among these rules, as steps of the current stage.
void split_rules(Builder& builder, const std::vector<Production>& rules);

} // namespace derivo
