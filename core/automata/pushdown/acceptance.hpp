// Acceptance by final state and by empty stack give the same languages. Either conversion first slips a new
// marker under the stack, so that the given automaton never empties it unnoticed.
#pragma once

#include "automata/pushdown/pda.hpp"

namespace derivo::automata {

/// An automaton for the same language that accepts the other way. The given states, symbols and moves keep
/// their numbers. The new moves come last, beginning with the one that sets the marker.
[[nodiscard]] Pda with_other_acceptance(const Pda& given);

} // namespace derivo::automata
