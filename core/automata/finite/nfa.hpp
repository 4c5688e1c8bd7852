// M = (Q, Σ, δ, q₀, F): a finite automaton, which may be nondeterministic and have λ moves.
#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "automata/state.hpp"
#include "grammar/vocabulary.hpp"

namespace derivo::automata {

/// A place in an automaton's list of moves.
using MoveIndex = std::uint32_t;

struct Nfa {
    struct Move {
        State from = 0;
        /// Absent for a λ move.
        std::optional<Terminal> read;
        State to = 0;
        bool operator==(const Move&) const = default;
    };

    /// Only terminals.
    Vocabulary alphabet;
    States states;
    State start = 0;
    std::vector<Move> moves;

    void add_move(State from, std::optional<Terminal> read, State to);
    /// Reads the word one symbol at a time, through new states named after `from`.
    void add_path(State from, const Word& word, State to);
};

/// The moves that leave each state, of a finite or a pushdown automaton.
template <class Automaton>
[[nodiscard]] std::vector<std::vector<MoveIndex>> moves_by_state(const Automaton& automaton) {
    std::vector<std::vector<MoveIndex>> leaving(automaton.states.size());
    for (MoveIndex move = 0; move < automaton.moves.size(); ++move) {
        leaving[automaton.moves[move].from].push_back(move);
    }
    return leaving;
}

/// The terminals of the first, with the same numbers, and then those that only the second has.
[[nodiscard]] Vocabulary joint_alphabet(const Vocabulary& first, const Vocabulary& second = {});

} // namespace derivo::automata
