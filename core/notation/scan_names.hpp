// The three ways to write a name: bare letters, between quotes and between angle brackets.
// Each function moves the cursor past what it finds, and leaves it alone if it finds nothing.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "notation/cursor.hpp"
#include "notation/lexeme.hpp"

namespace derivo::notation {

[[nodiscard]] std::vector<Letter> take_letters(Cursor& cursor);

/// The kind of quotes that this character opens, or null.
[[nodiscard]] const spellings::Quotes* quotes_opened_by(char32_t character);

/// Finds nothing unless the quotes close on the same line.
[[nodiscard]] std::optional<std::string> take_quoted(Cursor& cursor, bool has_escapes = true);

/// <noun phrase>, or <"any name at all">.
[[nodiscard]] std::optional<std::string> take_angled(Cursor& cursor);

} // namespace derivo::notation
