// Points out terminals that their author may have meant as notation: a slash for "or", dots for a range,
// eps beside other symbols, and the brackets and suffixes of EBNF. Linear.
#pragma once

#include "notation/habits.hpp"

namespace derivo::notation {

void doubt_signs(const WrittenRule& rule, const Habits& habits, Report& report);

} // namespace derivo::notation
