// Shift-reduce parsing: the stack holds what has been recognised, with the state after each symbol.
// The reductions are the rightmost derivation, backwards.
#pragma once

#include "parse/lr/lr_automaton.hpp"
#include "parse/tables/trace.hpp"

namespace derivo {

[[nodiscard]] TableTrace lr_trace(const LrAutomaton& automaton, const Word& word, Budget& budget);

} // namespace derivo
