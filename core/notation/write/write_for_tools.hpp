// Writes a grammar for another tool. None of them can declare a symbol, so those that no rule uses are
// left out. Linear.
#pragma once

#include "notation/write/write.hpp"

namespace derivo::notation {

/// A symbol is one character, a capital for a variable, and the start's rules come first.
[[nodiscard]] Written write_jflap(const Grammar& given);

/// Context-free only. Terminals are quoted, with no escapes.
[[nodiscard]] Written write_nltk(const Grammar& given);

/// Context-free only. A variable is whatever heads a rule, and the start's rules come first.
[[nodiscard]] Written write_grammophone(const Grammar& given);

} // namespace derivo::notation
