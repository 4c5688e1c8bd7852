// Chomsky's hierarchy, judged by the shape of the rules: the language may have a grammar of a narrower type.
// Linear in the size of the grammar.
#pragma once

#include <cstdint>
#include <optional>

#include "grammar/grammar.hpp"

namespace derivo {

enum class GrammarType : std::uint8_t {
    unrestricted = 0,
    /// Every rule is non-shrinking or, by the stricter definition, in context.
    context_sensitive = 1,
    /// Every left side is one variable.
    context_free = 2,
    /// Every rule is A → a, A → λ or A → aB; or every rule is A → a, A → λ or A → Ba.
    regular = 3,
};

/// The first two also admit S → λ, with the start S on no right side.
enum class RuleShape : std::uint8_t {
    /// α → β with |α| ≤ |β|.
    non_shrinking,
    /// xAy → xvy with v not empty.
    in_context,
    context_free,
    right_linear,
    left_linear,
};

/// The first rule that lacks the shape.
[[nodiscard]] std::optional<RuleIndex> first_rule_without(RuleShape shape, const Grammar& grammar);

/// The narrowest type that the grammar has, with the given shape as the definition of type 1.
[[nodiscard]] GrammarType type_of(const Grammar& grammar, RuleShape type_one = RuleShape::non_shrinking);

} // namespace derivo
