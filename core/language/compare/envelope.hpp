// A finite automaton for a grammar, which forgets where each recursive call must return. It accepts every
// word of the language; and no other, if each group of mutually recursive variables recurs on one side only.
#pragma once

#include "automata/finite/dfa.hpp"
#include "language/words/binary_grammar.hpp"

namespace derivo {

/// Whether the envelope accepts exactly the language, which is then regular.
[[nodiscard]] bool has_exact_envelope(const BinaryGrammar& grammar);

/// Minimal, over the grammar's terminals. Refuses with a limit if it grows too large.
[[nodiscard]] automata::Dfa regular_envelope(const BinaryGrammar& grammar, const Vocabulary& vocabulary,
                                             Budget& budget);

} // namespace derivo
