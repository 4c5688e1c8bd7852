// The points on which courses disagree. A transformation ignores those that do not concern it.
#pragma once

#include <cstdint>

namespace derivo {

/// Whether a language that has λ keeps it, as a rule of the start, when λ rules are removed.
enum class EmptyWord : std::uint8_t { keep, drop };

/// When a start that is on a right side is replaced. `if_needed` means: if λ is in the language and is kept.
enum class FreshStart : std::uint8_t { if_needed, if_recursive, never };

struct TransformOptions {
    EmptyWord empty_word = EmptyWord::keep;
    FreshStart fresh_start = FreshStart::if_needed;
};

} // namespace derivo
