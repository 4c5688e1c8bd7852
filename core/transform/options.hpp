// The points on which courses disagree. A transformation ignores those that do not concern it.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace derivo {

/// Whether a language that has λ keeps it, as a rule of the start, when λ rules are removed.
enum class EmptyWord : std::uint8_t { keep, drop };

/// When a start that is on a right side is replaced. `if_needed` means: if λ is in the language and is kept.
enum class FreshStart : std::uint8_t { if_needed, if_recursive, never };

/// A → Aα | β becomes A → β | βZ and Z → α | αZ; or A → βA′ and A′ → αA′ | λ.
enum class LeftRecursionStyle : std::uint8_t { without_empty, with_empty };

enum class GreibachMethod : std::uint8_t { from_chomsky, from_well_formed };

struct TransformOptions {
    EmptyWord empty_word = EmptyWord::keep;
    FreshStart fresh_start = FreshStart::if_needed;
    LeftRecursionStyle left_recursion = LeftRecursionStyle::without_empty;
    GreibachMethod greibach_method = GreibachMethod::from_chomsky;
    /// Variables by name, since a method orders those it has added too. It places any that are left out.
    std::vector<std::string> order;
};

} // namespace derivo
