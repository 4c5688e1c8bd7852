// The calls that make an automaton. Those that take one are in automata.cpp.
#pragma once

#include "calls/calls.hpp"

namespace derivo {

[[nodiscard]] Json finite_automaton_call(const Field& request, Budget& budget);
[[nodiscard]] Json pushdown_automaton_call(const Field& request, Budget& budget);
[[nodiscard]] Json pushdown_run_call(const Field& request, Budget& budget);

} // namespace derivo
