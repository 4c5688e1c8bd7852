#include "automata/finite/minimise.hpp"

#include <boost/unordered/unordered_flat_map.hpp>
#include <cstdint>
#include <utility>

#include "automata/finite/subsets.hpp"

namespace derivo::automata {
namespace {

/// Two states stay together if they are together in both.
Partition common_refinement(Partition classes, const Partition& others) {
    boost::unordered_flat_map<std::uint64_t, State> numbers(classes.size());
    for (State state = 0; state < classes.size(); ++state) {
        const std::uint64_t both = std::uint64_t{classes[state]} << 32 | others[state];
        classes[state] = numbers.try_emplace(both, static_cast<State>(numbers.size())).first->second;
    }
    return classes;
}

Partition next_round(const Dfa& dfa, const Partition& classes, Budget& budget) {
    Partition refined = classes;
    Partition targets(dfa.size());
    for (const Terminal terminal : dfa.terminals()) {
        budget.spend(std::uint64_t{16} * dfa.size());
        for (State state = 0; state < dfa.size(); ++state)
            targets[state] = classes[dfa.next(state, terminal)];
        refined = common_refinement(std::move(refined), targets);
    }
    return refined;
}

} // namespace

Minimised minimise(const Dfa& dfa, Budget& budget) {
    Minimised result{Dfa(dfa.alphabet()), {}, {}};
    Partition& classes = result.classes;
    Partition refined;
    for (State state = 0; state < dfa.size(); ++state) {
        refined.push_back(dfa.is_final(state) == dfa.is_final(Dfa::start) ? 0 : 1);
    }
    while (refined != classes) {
        classes = refined;
        if (dfa.size() <= Minimised::most_states_with_rounds) result.rounds.push_back(classes);
        refined = next_round(dfa, classes, budget);
    }

    for (State state = 0; state < dfa.size(); ++state) {
        if (classes[state] < result.dfa.size()) continue;
        const State merged = result.dfa.add_state(dfa.is_final(state));
        for (const Terminal terminal : dfa.terminals()) {
            result.dfa.set_next(merged, terminal, classes[dfa.next(state, terminal)]);
        }
    }
    return result;
}

Dfa minimal_dfa(const Nfa& nfa, const Vocabulary& alphabet, Budget& budget) {
    return minimise(determinise(nfa, alphabet, budget).dfa, budget).dfa;
}

} // namespace derivo::automata
