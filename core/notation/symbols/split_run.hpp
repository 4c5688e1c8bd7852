// Splits a run of letters into symbols: aSb is three, A1B two or three, and id one. Known names come
// first, the longest winning; what is left is a word or single letters, by its look and the author's
// habits. Every close call is reported. Linear.
#pragma once

#include <vector>

#include "notation/symbols/habits.hpp"

namespace derivo::notation {

/// The letters of each symbol, in order. Precondition: there is at least one letter.
[[nodiscard]] std::vector<Letters> split_run(Letters run, const Habits& habits, Report& report);

} // namespace derivo::notation
