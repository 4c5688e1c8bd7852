// Why the pumping lemma holds: a long word has a tall tree, a tall tree repeats a variable along a path, and
// the piece between the two, A ⇒⁺ vAx, can be left out or copied.
#pragma once

#include <cstddef>
#include <vector>

#include "grammar/grammar.hpp"
#include "language/pumping/cuts.hpp"
#include "parse/parse_tree.hpp"

namespace derivo {

/// base^exponent. Every tree of a word so long has a repetition whose |vwx| is no longer.
struct PumpingConstant {
    std::size_t base;
    std::size_t exponent;
    bool by_chomsky_form;
};

/// 2^|V| in Chomsky form. Otherwise b^(|V|+1), with b the length of the longest body, or 2 if that is more.
[[nodiscard]] PumpingConstant pumping_constant(const ContextFreeGrammar& grammar);

/// S ⇒* uAy, A ⇒⁺ vAx and A ⇒⁺ w, with vx not empty.
struct Repetition {
    Variable variable;
    Cuts in_word;
    /// The same five parts of the tree's rules, in preorder.
    Cuts in_rules;
};

/// Each node with its nearest ancestor that has the same variable and a longer yield. Shortest |vwx| first.
[[nodiscard]] std::vector<Repetition> repetitions_in(const ParseTree& tree,
                                                     const ContextFreeGrammar& grammar);

/// The tree of u vⁱ w xⁱ y. Refuses one that is too large.
[[nodiscard]] ParseTree pumped_tree(const ParseTree& tree, const Repetition& repetition, std::size_t i);

} // namespace derivo
