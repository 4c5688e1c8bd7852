// The automaton of LR item sets, by one construction for all four methods. LR(0) and SLR(1) items have no
// lookaheads. LR(1) tells states apart by their lookaheads. LALR(1) merges states that differ only in
// them, and passes on what a state gains. States are numbered breadth first, as by hand, and can be
// exponentially many.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "parse/lr/lr_items.hpp"

namespace derivo {

enum class LrMethod : std::uint8_t { lr0, slr1, lalr1, lr1 };

using LrStateId = std::uint32_t;

struct LrState {
    struct Move {
        Symbol symbol;
        LrStateId to;
    };

    /// By rule, S′ → S first, and then by dot. The rest of the state is its closure.
    std::vector<LrItem> kernel;
    /// By symbol.
    std::vector<Move> moves;
    /// The finished items, each with the lookaheads on which the method reduces by it.
    std::vector<LrItem> reductions;

    [[nodiscard]] std::optional<LrStateId> after(Symbol symbol) const;
};

struct LrAutomaton {
    const TableGrammar& grammar;
    LrItems items;
    /// The first is the initial state.
    std::vector<LrState> states;
};

/// The grammar must outlive the automaton.
[[nodiscard]] LrAutomaton lr_automaton(const TableGrammar& grammar, LrMethod method, Budget& budget);

enum class LrConflictKind : std::uint8_t { none, shift_reduce, reduce_reduce };

/// Builds only as far as the first conflict.
[[nodiscard]] LrConflictKind first_conflict(const TableGrammar& grammar, LrMethod method, Budget& budget);

} // namespace derivo
