// The fourth stage of reading: finds where each rule, side and alternative begins and ends. A rule may
// share its line with others, or run over several. Linear.
#pragma once

#include "notation/outline.hpp"

namespace derivo::notation {

/// A line with an error is left out, and the rest are still found.
[[nodiscard]] Outline find_rules(Lexemes lexemes, Report& report);

} // namespace derivo::notation
