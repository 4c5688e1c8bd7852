// A typed line of an automaton as glyphs: its visible characters, with each quoted name as one.
#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "grammar/refusal.hpp"

namespace derivo::notation {

struct Glyph {
    /// Subscript digits and typographic primes are made plain.
    std::string text;
    bool quoted = false;
    bool after_space = false;
    /// From 1, in characters.
    std::size_t line = 0;
    std::size_t column = 0;

    [[nodiscard]] bool is(std::string_view sign) const { return !quoted && text == sign; }
    [[nodiscard]] Refusal fault(Code cause) const {
        return Refusal::invalid(cause, {std::to_string(line), std::to_string(column), text});
    }
};

using Glyphs = std::span<const Glyph>;

/// Leaves out blank lines, and comments: lines that begin with # or //.
[[nodiscard]] std::vector<std::vector<Glyph>> glyph_lines(std::string_view text);

[[nodiscard]] std::string text_of(Glyphs glyphs);

/// Whether they spell λ in one of its ways, or nothing.
[[nodiscard]] bool spell_empty_word(Glyphs glyphs);

/// Glyphs that touch, or one that is quoted, make a name. Spaces and commas part names; braces around the
/// list are dropped, and ∅ is no name.
[[nodiscard]] std::vector<std::string> names_in(Glyphs list);

/// Without the braces around them, if there are any. Nothing for ∅.
[[nodiscard]] Glyphs inside_set(Glyphs glyphs);

} // namespace derivo::notation
