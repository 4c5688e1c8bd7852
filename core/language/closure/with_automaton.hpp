// The operations that run a finite automaton along the grammar's words, by the triple construction.
#pragma once

#include "automata/finite/nfa.hpp"
#include "language/closure/rewriting.hpp"

namespace derivo {

struct ConstructionWithAutomaton {
    Construction construction;
    /// The one that was run. The numbers of its states are those in the names of the triples.
    automata::Nfa automaton;
};

/// L ∩ R and L − R. They run the minimal automaton of R, or of its complement, without its trap.
[[nodiscard]] ConstructionWithAutomaton intersection_with_regular(const ContextFreeGrammar& operand,
                                                                  const automata::Nfa& regular,
                                                                  Budget& budget);
[[nodiscard]] ConstructionWithAutomaton difference_with_regular(const ContextFreeGrammar& operand,
                                                                const automata::Nfa& regular, Budget& budget);

/// The words over the morphism's symbols whose image is in the language. The automaton has a loop for each
/// symbol b, which reads h(b) and writes b.
[[nodiscard]] ConstructionWithAutomaton inverse_morphism_of(const ContextFreeGrammar& operand,
                                                            const Morphism& morphism, Budget& budget);

} // namespace derivo
