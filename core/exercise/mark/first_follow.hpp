// Marking FIRST and FOLLOW. The rules are applied once to the student's own sets: a set that is wrong only
// as those make it is a consequence.
#pragma once

#include <array>
#include <string>
#include <vector>

#include "exercise/mark/feedback.hpp"
#include "grammar/budget.hpp"

namespace derivo::exercise {

/// As typed: FIRST of each variable, then FOLLOW of each.
using TypedLookaheads = std::array<std::vector<std::string>, 2>;

/// Precondition: every variable has both entries, though they may be blank.
[[nodiscard]] Mark mark_first_follow(const ContextFreeGrammar& grammar, const TypedLookaheads& answer,
                                     Budget& budget);
[[nodiscard]] TypedLookaheads solve_first_follow(const ContextFreeGrammar& grammar, Budget& budget);

} // namespace derivo::exercise
