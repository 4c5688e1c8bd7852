#include "automata/finite/dfa.hpp"

#include <algorithm>
#include <utility>

namespace derivo::automata {

Dfa::Dfa(Vocabulary alphabet) : alphabet_(std::move(alphabet)) {}

State Dfa::add_state(bool is_final) {
    most_states.check(final_.size() + 1);
    most_cells.check(next_.size() + terminals().size());
    final_.push_back(is_final);
    next_.resize(next_.size() + terminals().size(), start);
    return size() - 1;
}

bool Dfa::accepts(const Word& word) const {
    State state = start;
    for (const Terminal terminal : word) state = next(state, terminal);
    return is_final(state);
}

Dfa complement(Dfa dfa) {
    for (State state = 0; state < dfa.size(); ++state) dfa.set_final(state, !dfa.is_final(state));
    return dfa;
}

std::vector<bool> live_states(const Dfa& dfa) {
    std::vector<std::vector<State>> before(dfa.size());
    std::vector<State> pending;
    for (State state = 0; state < dfa.size(); ++state) {
        for (const Terminal terminal : dfa.terminals()) before[dfa.next(state, terminal)].push_back(state);
        if (dfa.is_final(state)) pending.push_back(state);
    }
    std::vector<bool> live(dfa.size());
    while (!pending.empty()) {
        const State state = pending.back();
        pending.pop_back();
        if (live[state]) continue;
        live[state] = true;
        pending.insert(pending.end(), before[state].begin(), before[state].end());
    }
    return live;
}

std::optional<Word> shortest_word(const Dfa& dfa) {
    std::vector<std::optional<Nfa::Move>> reached_by(dfa.size());
    std::vector<State> queue{Dfa::start};
    for (std::size_t head = 0; head < queue.size(); ++head) {
        const State state = queue[head];
        if (dfa.is_final(state)) {
            Word word;
            for (State at = state; at != Dfa::start; at = reached_by[at]->from) {
                word.push_back(*reached_by[at]->read);
            }
            std::reverse(word.begin(), word.end());
            return word;
        }
        for (const Terminal terminal : dfa.terminals()) {
            const State next = dfa.next(state, terminal);
            if (next == Dfa::start || reached_by[next]) continue;
            reached_by[next] = Nfa::Move{state, terminal, next};
            queue.push_back(next);
        }
    }
    return std::nullopt;
}

Nfa as_nfa(const Dfa& dfa, const std::string& stem) {
    Nfa nfa{.alphabet = dfa.alphabet()};
    for (State state = 0; state < dfa.size(); ++state) {
        nfa.states.set_final(nfa.states.add(stem + std::to_string(state)), dfa.is_final(state));
        for (const Terminal read : dfa.terminals()) nfa.add_move(state, read, dfa.next(state, read));
    }
    return nfa;
}

} // namespace derivo::automata
