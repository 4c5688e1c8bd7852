#include "parse/lr/lr_table.hpp"

namespace derivo {

std::vector<LrAction> lr_actions(const LrAutomaton& automaton, const LrState& state, Lookahead lookahead) {
    std::vector<LrAction> actions;
    if (const auto to = state.after(Terminal{lookahead})) actions.push_back({LrAction::Kind::shift, *to});
    for (const LrItem& item : state.reductions) {
        if (!item.lookaheads[lookahead]) continue;
        const bool accepts = item.rule == automaton.items.start_rule();
        actions.push_back({accepts ? LrAction::Kind::accept : LrAction::Kind::reduce, item.rule});
    }
    return actions;
}

LookaheadSet lr_conflicts(const LrAutomaton& automaton, const LrState& state) {
    LookaheadSet filled = no_lookaheads(automaton.grammar.useful);
    LookaheadSet conflicts = filled;
    for (const auto& [symbol, to] : state.moves) {
        if (symbol.is_terminal()) filled.set(symbol.terminal().index);
    }
    for (const LrItem& item : state.reductions) {
        conflicts |= filled & item.lookaheads;
        filled |= item.lookaheads;
    }
    return conflicts;
}

} // namespace derivo
