// M = (Q, Σ, Γ, δ, q₀, Z, F): a pushdown automaton. A move may pop any string, and one that pops nothing
// can be made even when the stack is empty. Strings of the stack are written top first.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "automata/finite/nfa.hpp"

namespace derivo::automata {

/// A variable of the stack's own vocabulary, even if it has the name of an input symbol.
using StackSymbol = Variable;
using StackString = std::vector<StackSymbol>;

/// What must hold once the whole word is read.
enum class Acceptance : std::uint8_t { final_state, empty_stack };

struct Pda {
    struct Move {
        State from = 0;
        /// Absent for a λ move.
        std::optional<Terminal> read;
        StackString pop;
        State to = 0;
        StackString push;
        bool operator==(const Move&) const = default;
    };

    /// Only terminals.
    Vocabulary alphabet;
    /// Only variables.
    Vocabulary stack_alphabet;
    States states;
    State start = 0;
    /// All that the stack holds at first.
    StackSymbol bottom;
    Acceptance acceptance = Acceptance::final_state;
    std::vector<Move> moves;

    void add_move(Move move);
    /// A symbol that neither alphabet has: the letter, or else the letter and a number.
    StackSymbol add_fresh_symbol(const std::string& letter);
};

/// The moves made, in order.
using Run = std::vector<MoveIndex>;

} // namespace derivo::automata
