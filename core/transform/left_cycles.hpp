// Where a grammar is left-recursive. A leads to B if A → αBβ with α nullable, and A is left-recursive if it
// lies on a cycle of that graph. Linear in the size of the grammar.
#pragma once

#include <cstdint>
#include <optional>

#include "grammar/grammar.hpp"

namespace derivo {

struct LeftCycles {
    /// Equal for variables that lead to each other.
    ByVariable<std::uint32_t> component;
    /// The variables on a cycle.
    ByVariable<bool> recursive;
    /// A rule on a cycle whose α is not empty.
    std::optional<Production> hidden;
    /// A rule of a derivation A ⇒⁺ A.
    std::optional<Production> circular;
};

[[nodiscard]] LeftCycles left_cycles(const ContextFreeGrammar& grammar);

} // namespace derivo
