// Regular grammars and finite automata are the same thing: a variable is a state, and a rule is a move.
// Both directions are linear.
#pragma once

#include <cstdint>
#include <optional>

#include "automata/finite/nfa.hpp"
#include "grammar/grammar.hpp"

namespace derivo::automata {

/// Right-linear rules are A → wB and A → w, for any word w. Left-linear ones are A → Bw and A → w.
enum class Linearity : std::uint8_t { right, left };

/// `right` if it is both, and absent if it is neither.
[[nodiscard]] std::optional<Linearity> linearity_of(const Grammar& grammar);

/// Terminals keep their numbers, and each variable's is its state's.
/// Refuses a grammar that is neither right- nor left-linear, naming the rules in the way.
[[nodiscard]] Nfa nfa_of(const Grammar& grammar);

/// The right-linear grammar with p → aq for each move and f → λ for each final state. Terminals keep their
/// numbers, and each state's is its variable's. States that do not look like variables are renamed.
[[nodiscard]] ContextFreeGrammar grammar_of(const Nfa& nfa);

} // namespace derivo::automata
