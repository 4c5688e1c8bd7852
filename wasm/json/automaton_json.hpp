// Automata cross the boundary with their states and symbols as names.
#pragma once

#include "json/field.hpp"
#include "notation/automata/draft.hpp"

namespace derivo {

/// From an array of the terminals' names.
[[nodiscard]] Vocabulary alphabet_from(const Field& field);

/// From data, typed lines or the text of a JFLAP file.
[[nodiscard]] notation::Automaton automaton_from(const Field& field);
/// As automaton_from, refusing the other kind.
[[nodiscard]] automata::Nfa nfa_from(const Field& field);
[[nodiscard]] automata::Pda pda_from(const Field& field);

[[nodiscard]] automata::Acceptance acceptance_from(const Field& field);

[[nodiscard]] Json automaton_json(const notation::AutomatonDraft& draft);

} // namespace derivo
