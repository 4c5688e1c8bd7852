// An automaton with everything still a name: what both readers produce and both writers take, whether it is
// finite or pushdown.
#pragma once

#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "automata/pushdown/pda.hpp"

namespace derivo::notation {

using Automaton = std::variant<automata::Nfa, automata::Pda>;

struct AutomatonDraft {
    using Names = std::vector<std::string>;

    struct Move {
        std::string from;
        /// Empty for a λ move.
        std::string read;
        Names pop;
        std::string to;
        Names push;
    };

    bool has_stack = false;
    /// The three lists need not be complete: the moves add to them.
    Names states;
    Names terminals;
    Names stack_symbols;
    std::string start;
    Names finals;
    std::string bottom;
    automata::Acceptance acceptance = automata::Acceptance::final_state;
    std::vector<Move> moves;
};

[[nodiscard]] Automaton automaton_of(const AutomatonDraft& draft);

/// Refuses an automaton whose names, written out, would be too long for an answer.
[[nodiscard]] AutomatonDraft draft_of(const automata::Nfa& nfa);
[[nodiscard]] AutomatonDraft draft_of(const automata::Pda& pda);

} // namespace derivo::notation
