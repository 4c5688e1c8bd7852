// Small grammars as text, and random ones. "SaSb" is the rule S → aSb: capitals are variables.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "exercise/make/dice.hpp"
#include "grammar/grammar.hpp"

namespace derivo::exercise {

using Sketch = std::vector<std::string>;

/// S is the start, and symbols are in alphabetical order after it.
[[nodiscard]] ContextFreeGrammar drawn(const Sketch& sketch);

struct Style {
    std::size_t variables;
    std::size_t terminals;
    /// Each variable has one rule, and the others fall at random, up to three for a variable.
    std::size_t rules;
    /// The shapes that a body may have, between bars: V stands for any variable and t for any terminal.
    /// A shape that is listed twice is twice as likely.
    std::string_view shapes;
};

/// No rule is repeated or is A → A. Precondition: the style allows that many.
[[nodiscard]] Sketch random_sketch(const Style& style, Dice& dice);

[[nodiscard]] std::vector<std::string> pieces_of(std::string_view text, char separator);

} // namespace derivo::exercise
