// The bounds on any grammar and word. An algorithm keeps its own bounds beside it.
#pragma once

#include "grammar/refusal.hpp"

namespace derivo::limits {

inline constexpr Limit rules{10'000, "too-many-rules"_code};
/// Symbols on both sides of all rules.
inline constexpr Limit grammar_size{1'100'000, "grammar-too-large"_code};
inline constexpr Limit word_length{1'000'000, "word-too-long"_code};

} // namespace derivo::limits
