// The last stage of reading: every side becomes symbols, and every symbol a variable or a terminal.
// Variables are ordered as declared, then the start, then by their first rule. Linear.
#pragma once

#include <optional>

#include "grammar/grammar.hpp"
#include "notation/outline.hpp"

namespace derivo::notation {

/// Nothing, if this or an earlier stage found an error.
[[nodiscard]] std::optional<Grammar> decide_symbols(const Outline& outline, const ReadOptions& options,
                                                    Report& report);

} // namespace derivo::notation
