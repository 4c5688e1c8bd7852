// The start variable: the user's choice, or the declared one, or else the first to be a whole left side.
// Linear.
#pragma once

#include <vector>

#include "grammar/grammar.hpp"
#include "notation/outline.hpp"

namespace derivo::notation {

/// Precondition: there is a variable.
[[nodiscard]] Variable choose_start(const Vocabulary& vocabulary, const std::vector<Rule>& rules,
                                    const Outline& outline, const std::string& declared,
                                    const ReadOptions& options, Report& report);

} // namespace derivo::notation
