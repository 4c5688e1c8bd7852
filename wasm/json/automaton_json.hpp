// Automata cross the boundary with their states and symbols as names.
#pragma once

#include "automata/finite/nfa.hpp"
#include "json/field.hpp"

namespace derivo {

/// From an array of the terminals' names.
[[nodiscard]] Vocabulary alphabet_from(const Field& field);

[[nodiscard]] automata::Nfa nfa_from(const Field& field);
[[nodiscard]] Json automaton_json(const automata::Nfa& nfa);

} // namespace derivo
