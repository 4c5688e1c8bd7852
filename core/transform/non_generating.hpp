// A variable that derives no word is in no finished derivation. Linear in the size of the grammar.
#pragma once

#include "transform/builder.hpp"

namespace derivo {

/// The step that ends any transformation: the start derives no word, and no rule is left.
inline constexpr Code empty_language = "empty-language"_code;

void remove_non_generating(Builder& builder);

} // namespace derivo
