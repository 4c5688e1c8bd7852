// Whether a grammar has a word that an automaton accepts is decidable. A triple (p, X, q) says that some word
// of X leads from state p to state q; triples are found shortest word first, as in Dijkstra's method.
// At worst, rules × states³.
#pragma once

#include <optional>

#include "automata/finite/dfa.hpp"
#include "language/words/binary_grammar.hpp"

namespace derivo {

/// A shortest word of both, or nothing if there is none. Precondition: they number their terminals alike.
[[nodiscard]] std::optional<Word> shortest_accepted_word(const BinaryGrammar& grammar,
                                                         const automata::Dfa& dfa, Budget& budget);

} // namespace derivo
