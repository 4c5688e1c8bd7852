#include "automata/finite/subsets.hpp"

#include <algorithm>
#include <map>
#include <utility>

namespace derivo::automata {

SubsetWalker::SubsetWalker(const Nfa& nfa)
    : nfa_(nfa), leaving_(moves_by_state(nfa)), seen_(nfa.states.size()) {}

StateSet SubsetWalker::closure(std::vector<State> pending, Budget& budget) {
    StateSet closed;
    while (!pending.empty()) {
        const State state = pending.back();
        pending.pop_back();
        if (seen_[state]) continue;
        seen_[state] = true;
        closed.push_back(state);
        budget.spend(32 + leaving_[state].size());
        for (const MoveIndex move : leaving_[state]) {
            if (!nfa_.moves[move].read) pending.push_back(nfa_.moves[move].to);
        }
    }
    for (const State state : closed) seen_[state] = false;
    std::sort(closed.begin(), closed.end());
    return closed;
}

StateSet SubsetWalker::after(const StateSet& states, Terminal read, Budget& budget) {
    std::vector<State> targets;
    for (const State state : states) {
        budget.spend(4 + leaving_[state].size());
        for (const MoveIndex move : leaving_[state]) {
            if (nfa_.moves[move].read == read) targets.push_back(nfa_.moves[move].to);
        }
    }
    return closure(std::move(targets), budget);
}

bool SubsetWalker::has_final(const StateSet& states) const {
    return std::any_of(states.begin(), states.end(),
                       [&](State state) { return nfa_.states.is_final(state); });
}

Determinised determinise(const Nfa& nfa, const Vocabulary& alphabet, Budget& budget) {
    constexpr Limit most_members{8'000'000, "automaton-subsets-too-large"_code};
    SubsetWalker walker(nfa);
    Determinised result{Dfa(joint_alphabet(alphabet)), {}};
    std::map<StateSet, State> numbers;
    std::size_t members = 0;
    const auto state_of = [&](const StateSet& subset) {
        const auto [entry, is_new] = numbers.try_emplace(subset, result.dfa.size());
        if (is_new) {
            most_members.check(members += subset.size());
            result.dfa.add_state(walker.has_final(subset));
            result.subsets.push_back(subset);
        }
        return entry->second;
    };

    state_of(walker.closure({nfa.start}, budget));
    for (State state = 0; state < result.dfa.size(); ++state) {
        for (const Terminal terminal : alphabet.terminals()) {
            const std::optional<Symbol> own = nfa.alphabet.find(alphabet.name(terminal));
            const State next =
                state_of(own ? walker.after(result.subsets[state], own->terminal(), budget) : StateSet{});
            result.dfa.set_next(state, terminal, next);
        }
    }
    return result;
}

} // namespace derivo::automata
