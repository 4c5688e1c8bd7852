// Proves that one language is within another, by induction on the length of a word.
// A proof is a set of claims, each following from others of the set by a step of proof_steps.hpp. Claims may
// lean on each other in a circle, provided that every circle passes to a shorter word: a shortest
// counterexample to any of them would then give a shorter one.
#pragma once

#include "language/words/binary_grammar.hpp"

namespace derivo {

/// True is a proof, and false says nothing. Precondition: the grammars have the same letters.
[[nodiscard]] bool is_within_by_induction(const BinaryGrammar& first, const BinaryGrammar& second,
                                          Budget& budget);

} // namespace derivo
