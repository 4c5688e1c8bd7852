// The subset construction: a state of the deterministic automaton is the set of states that the given one
// could be in. Only the sets that some word reaches are made, but there can be 2ⁿ of them.
#pragma once

#include <vector>

#include "automata/finite/dfa.hpp"

namespace derivo::automata {

/// In increasing order.
using StateSet = std::vector<State>;

/// Follows every choice of an automaton at once. The automaton must outlive it.
class SubsetWalker {
public:
    explicit SubsetWalker(const Nfa& nfa);

    /// The states that λ moves reach from these, themselves included.
    [[nodiscard]] StateSet closure(std::vector<State> pending, Budget& budget);
    /// The closure of where the moves on the terminal lead.
    [[nodiscard]] StateSet after(const StateSet& states, Terminal read, Budget& budget);
    [[nodiscard]] bool has_final(const StateSet& states) const;

private:
    const Nfa& nfa_;
    std::vector<std::vector<MoveIndex>> leaving_;
    /// All false between calls.
    std::vector<bool> seen_;
};

struct Determinised {
    Dfa dfa;
    /// The set that each state stands for. The empty set is a trap.
    std::vector<StateSet> subsets;
};

/// The result reads exactly the terminals of `alphabet`, with their numbers there. They are matched to the
/// automaton's by name, and moves on any other are dropped. States are numbered breadth first.
[[nodiscard]] Determinised determinise(const Nfa& nfa, const Vocabulary& alphabet, Budget& budget);

} // namespace derivo::automata
