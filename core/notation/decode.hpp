// The first stage of reading: bytes become characters, each of which remembers where it stood, so that
// later stages may drop or replace characters and still point at the source. Linear.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "notation/report.hpp"

namespace derivo::notation {

struct Character {
    char32_t value;
    Span span;
};

/// Every line end is one '\n'.
using Text = std::vector<Character>;

/// Stops, with an error, at the first byte that is not UTF-8 text.
[[nodiscard]] Text decode(std::string_view bytes, Report& report);

/// Joins an accent to the letter before it, where Latin-1 has the two as one.
void append(Text& text, Character character);

/// Whether any of the characters occurs. A stage that needs one of them is skipped if none does.
[[nodiscard]] bool has_any(const Text& text, std::u32string_view characters);

/// Fills in lines and columns. Precondition: the diagnostics are in the order of the source.
void locate(std::vector<Diagnostic>& diagnostics, const Text& text);

[[nodiscard]] std::u32string code_points(std::string_view utf8);
[[nodiscard]] std::string encoded(char32_t character);

} // namespace derivo::notation
