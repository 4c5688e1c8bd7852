// Removing λ rules: each rule gains the versions that leave out nullable variables, and then no derivation
// needs A → λ. A body with k nullable symbols has up to 2^k versions; see early_split.hpp.
#pragma once

#include "transform/builder.hpp"

namespace derivo {

/// The only λ rule left is the start's, if the language has λ and the options keep it.
void remove_empty_rules(Builder& builder);

} // namespace derivo
