// Writes out ranges of letters and digits: 0 | 1 | ... | 9, 'a'..'z', a-z and [a-z0-9]. Linear.
#pragma once

#include <string>

#include "notation/outline.hpp"

namespace derivo::notation {

/// From one ASCII digit or letter up to another of its kind, both included. Empty for any other two names.
[[nodiscard]] std::string characters_between(const std::string& first, const std::string& last);

/// In EBNF a range becomes a group. Elsewhere it has to be whole alternatives.
void expand_ranges(Outline& outline, const ReadOptions& options, Report& report);

} // namespace derivo::notation
