// Equivalence of simple deterministic grammars, after Korenjak and Hopcroft. In Greibach form, such a grammar
// has at most one rule A → aα for each A and a. If Aα = Bβ, and B's shortest word u is no longer than A's,
// then A = Bγ, where γ is what is left of A after u. Assume that, replace A, and check the assumption by
// unfolding both sides one letter. Each variable is replaced at most once, so the pairs run out.
#pragma once

#include "language/words/binary_grammar.hpp"

namespace derivo {

/// True proves that the languages are equal. Precondition: the grammars have the same letters.
[[nodiscard]] bool are_equal_simple_grammars(const BinaryGrammar& first, const BinaryGrammar& second,
                                             Budget& budget);

} // namespace derivo
