// Chomsky's hierarchy, judged by the shape of the rules: the language may have a grammar of a narrower type.
// Linear in the size of the grammar.
#pragma once

#include <cstdint>

#include "grammar/grammar.hpp"

namespace derivo {

enum class GrammarType : std::uint8_t {
    unrestricted = 0,
    /// No rule shrinks, except S → λ with the start S on no right side.
    context_sensitive = 1,
    /// Every left side is one variable.
    context_free = 2,
    /// Every rule is A → a, A → λ or A → aB; or every rule is A → a, A → λ or A → Ba.
    regular = 3,
};

/// The narrowest type that the grammar has.
[[nodiscard]] GrammarType type_of(const Grammar& grammar);

} // namespace derivo
