// The ACTION table, read off the automaton: shift where a state has a move on a terminal, and reduce where
// it has a finished item. Reducing by S′ → S is accepting, which every method does only at the end of the
// input. A cell with two actions is a conflict. The GOTO table is LrState::after.
#pragma once

#include <cstdint>
#include <vector>

#include "parse/lr/lr_automaton.hpp"

namespace derivo {

struct LrAction {
    enum class Kind : std::uint8_t { shift, reduce, accept };

    Kind kind = Kind::shift;
    /// The state shifted to, or the rule reduced by.
    std::uint32_t target = 0;
};

/// A shift comes first.
[[nodiscard]] std::vector<LrAction> lr_actions(const LrAutomaton& automaton, const LrState& state,
                                               Lookahead lookahead);

/// The columns of a state's row that hold several actions.
[[nodiscard]] LookaheadSet lr_conflicts(const LrAutomaton& automaton, const LrState& state);

} // namespace derivo
