// Writes a grammar as plainly as it can be read back. It tries styles from the textbook's S → aSb to one
// that declares and quotes everything, and keeps the first that the reader takes, with no warning, for the
// same grammar. So the writer need not know the reader's guesses. Linear.
#pragma once

#include <string>
#include <string_view>

#include "grammar/grammar.hpp"

namespace derivo::notation {

/// Precondition: the reader knows both spellings.
struct TextOptions {
    std::string_view arrow = "→";
    std::string_view empty = "λ";
};

/// Reads back with the same start, the same sets of variables and terminals, and the same rules in the same
/// order. Refuses a grammar whose text would be too long to read.
[[nodiscard]] std::string write_text(const Grammar& grammar, const TextOptions& options = {});

} // namespace derivo::notation
