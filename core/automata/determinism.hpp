// An automaton is deterministic if it never has two moves to choose from. It may lack moves. Quadratic in the
// moves of one state.
#pragma once

#include <cstddef>
#include <vector>

#include "automata/pushdown/pda.hpp"
#include "grammar/budget.hpp"

namespace derivo::automata {

/// Two moves that can both be made, or a λ move of a finite automaton, which it may make or not.
using Clash = std::vector<MoveIndex>;

inline constexpr std::size_t most_clashes = 100;

/// The first clashes. There are none exactly when the automaton is deterministic.
[[nodiscard]] std::vector<Clash> clashes_of(const Nfa& nfa, Budget& budget);
[[nodiscard]] std::vector<Clash> clashes_of(const Pda& pda, Budget& budget);

} // namespace derivo::automata
