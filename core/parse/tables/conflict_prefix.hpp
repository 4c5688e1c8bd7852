// A short input that leads a parser to a cell. It comes from a context S ⇒* γAβ of a rule in the cell,
// found by Dijkstra's algorithm over the variable, the LR state after γ, and whether the cell's lookahead
// can come after A. Asking for that last fact gives, for the dangling else, two ifs rather than one.
#pragma once

#include <optional>

#include "parse/ll/ll_table.hpp"
#include "parse/lr/lr_automaton.hpp"

namespace derivo {

struct ConflictPrefix {
    /// For LR, the stack. For LL, the symbols left of the variable.
    Form symbols;
    /// A shortest word that they derive, unless it is too long to be of use.
    std::optional<Word> input;
};

/// Precondition: the cell has a rule.
[[nodiscard]] ConflictPrefix ll_prefix(const LlTable& table, Variable variable, Lookahead lookahead,
                                       Budget& budget);

/// Precondition: the cell has a conflict.
[[nodiscard]] ConflictPrefix lr_prefix(const LrAutomaton& automaton, LrStateId state, Lookahead lookahead,
                                       Budget& budget);

} // namespace derivo
