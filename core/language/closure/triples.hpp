// The triple construction of Bar-Hillel, Perles and Shamir. The variable A_pq derives the words of A that
// take an automaton from state p to state q, each letter replaced by what its move writes.
#pragma once

#include <vector>

#include "automata/finite/nfa.hpp"
#include "language/closure/construction.hpp"

namespace derivo {

struct Transducer {
    /// It has no λ moves, and its terminals are numbered as on the workbench.
    automata::Nfa automaton;
    /// For each move.
    std::vector<Form> writes;
    /// Written before the first move.
    Form opening;
};

/// Replaces the first operand's rules with those of its triples. Only the useful triples are made: a search
/// like Earley's, with states for positions, finds which can be completed. At worst rules × states³.
void apply_triples(Workbench& bench, const Transducer& transducer);

} // namespace derivo
