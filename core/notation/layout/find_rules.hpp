// Finds where each rule and side begins and ends. A rule may share its line with others, or run over
// several. Linear.
#pragma once

#include <vector>

#include "notation/outline.hpp"

namespace derivo::notation {

/// A line with an error is left out, and the rest are still found.
[[nodiscard]] std::vector<WrittenRule> find_rules(Lexemes lexemes, const ReadOptions& options,
                                                  Report& report);

} // namespace derivo::notation
