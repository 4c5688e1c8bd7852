// Two ways to keep the start off every right side. Both leave alone a start that is on none.
// Linear in the size of the grammar.
#pragma once

#include "transform/builder.hpp"

namespace derivo {

/// A new start S0 with the one rule S0 → S.
void fresh_start(Builder& builder);

/// As fresh_start, but only when the options ask for it.
void fresh_start_if_wanted(Builder& builder);

/// The start stays, and a copy of it takes its place on right sides. This adds no unit rule of its own.
void fresh_start_by_copy(Builder& builder);

} // namespace derivo
