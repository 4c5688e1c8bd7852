#include "automata/pushdown/exits.hpp"

#include <algorithm>
#include <cstddef>

namespace derivo::automata {
namespace {

void sort_without_repeats(StateSet& states) {
    std::sort(states.begin(), states.end());
    states.erase(std::unique(states.begin(), states.end()), states.end());
}

} // namespace

Exits::Exits(const Pda& pda, Budget& budget) {
    ByVariable<std::vector<MoveIndex>> pushing(pda.stack_alphabet.variables().size());
    std::vector<MoveIndex> pending;
    for (MoveIndex move = 0; move < pda.moves.size(); ++move) {
        for (const StackSymbol symbol : pda.moves[move].push) pushing[symbol].push_back(move);
        pending.push_back(move);
    }

    std::vector<bool> is_pending(pda.moves.size(), true);
    while (!pending.empty()) {
        for (const MoveIndex index : std::exchange(pending, {})) {
            is_pending[index] = false;
            const Pda::Move& move = pda.moves[index];
            const StateSet found = along(move, budget).back();
            StateSet& known = exits_[{move.from, move.pop[0]}];
            if (std::includes(known.begin(), known.end(), found.begin(), found.end())) continue;
            known.insert(known.end(), found.begin(), found.end());
            sort_without_repeats(known);
            budget.spend(16 * known.size() + pushing[move.pop[0]].size());
            for (const MoveIndex affected : pushing[move.pop[0]]) {
                if (!is_pending[affected]) pending.push_back(affected);
                is_pending[affected] = true;
            }
        }
    }
}

const StateSet& Exits::of(State p, StackSymbol top) const {
    const auto entry = exits_.find({p, top});
    return entry == exits_.end() ? none_ : entry->second;
}

std::vector<StateSet> Exits::along(const Pda::Move& move, Budget& budget) const {
    std::vector<StateSet> layers(move.push.size() + 1);
    layers[0].push_back(move.to);
    for (std::size_t i = 0; i < move.push.size(); ++i) {
        for (const State state : layers[i]) {
            const StateSet& next = of(state, move.push[i]);
            layers[i + 1].insert(layers[i + 1].end(), next.begin(), next.end());
        }
        budget.spend(200 + 50 * (layers[i].size() + layers[i + 1].size()));
        sort_without_repeats(layers[i + 1]);
    }
    return layers;
}

} // namespace derivo::automata
