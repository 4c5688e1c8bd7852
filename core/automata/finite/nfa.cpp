#include "automata/finite/nfa.hpp"

namespace derivo::automata {

void Nfa::add_move(State from, std::optional<Terminal> read, State to) {
    moves.push_back({from, read, to});
    most_moves.check(moves.size());
}

void Nfa::add_path(State from, const Word& word, State to) {
    if (word.empty()) add_move(from, std::nullopt, to);
    State at = from;
    for (std::size_t i = 0; i < word.size(); ++i) {
        const State next = i + 1 == word.size() ? to : states.add_fresh(states.name(from));
        add_move(at, word[i], next);
        at = next;
    }
}

Vocabulary joint_alphabet(const Vocabulary& first, const Vocabulary& second) {
    Vocabulary joint;
    for (const Terminal terminal : first.terminals()) joint.add_terminal(first.name(terminal));
    for (const Terminal terminal : second.terminals()) joint.add_terminal(second.name(terminal));
    return joint;
}

} // namespace derivo::automata
