// Points out terminals that their author may have meant as notation: dots for a range, || for "or", and eps
// beside other symbols. An unknown LaTeX command is an error. Linear.
#pragma once

#include "notation/symbols/habits.hpp"

namespace derivo::notation {

void doubt_signs(Lexemes side, const Habits& habits, Report& report);

} // namespace derivo::notation
