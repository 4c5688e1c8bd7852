// Moore's minimisation: part the final states from the others, then split every class whose members move to
// different classes, until none splits. Each round is linear, and there are at most as many as states.
#pragma once

#include <vector>

#include "automata/finite/dfa.hpp"

namespace derivo::automata {

/// The class of each state. Classes are numbered in the order of their first members.
using Partition = std::vector<State>;

struct Minimised {
    static constexpr State most_states_with_rounds = 200;

    Dfa dfa;
    /// The state that each given state becomes.
    Partition classes;
    /// Round k parts the states that a word of up to k symbols tells apart. Empty for a large automaton.
    std::vector<Partition> rounds;
};

/// Precondition: every state is reachable, as after the subset construction or a product.
[[nodiscard]] Minimised minimise(const Dfa& dfa, Budget& budget);

/// The minimal automaton over the terminals of `alphabet`, as in determinise.
[[nodiscard]] Dfa minimal_dfa(const Nfa& nfa, const Vocabulary& alphabet, Budget& budget);

} // namespace derivo::automata
