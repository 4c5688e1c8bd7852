// Exercises on a grammar or a language that someone chose.
#pragma once

#include "exercise/exercise.hpp"
#include "grammar/budget.hpp"

namespace derivo::exercise {

/// Refuses an exercise that is too large to do by hand, or that has no answer.
/// Precondition: it has a grammar, unless its kind is write_grammar or pumping.
void require_sound(const Exercise& exercise, Budget& budget);

/// Makes it fit to be set. CYK gets Chomsky form; FIRST and FOLLOW lose the useless rules, on which the
/// definitions differ; the pumping game gets the side that can win. Refuses if there would be nothing to do.
[[nodiscard]] Exercise fitted(Exercise exercise, Budget& budget);

} // namespace derivo::exercise
