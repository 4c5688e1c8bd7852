// A body with k nullable symbols has up to 2^k versions without them, but a body of two symbols has three.
// So where removing λ rules would explode, long rules are split first. Linear in the size of the grammar.
#pragma once

#include "transform/builder.hpp"

namespace derivo {

/// Splits only the rules with many nullable symbols, and only if they would swamp the result.
void split_if_exploding(Builder& builder);

/// For a method that splits every long rule in the end, and so loses little by doing it early.
void split_all_if_exploding(Builder& builder);

} // namespace derivo
