// Two grammars joined into one for the provers, which reason about strings of its nodes.
#pragma once

#include <string>
#include <utility>
#include <vector>

#include "language/words/binary_grammar.hpp"

namespace derivo {

/// A sentential form. No node derives λ, so a proper part of a form derives a proper part of each word.
using NodeForm = std::u32string;

struct ProofGrammar {
    /// The letters, in order; the first grammar's other nodes; and from `second_from` on, the second's.
    std::vector<BinaryNode> nodes;
    std::size_t letters = 0;
    NodeId second_from = 0;
    /// Forms may be claimed to be within a letter, or within a node from this one on.
    NodeId targets_from = 0;
    NodeId first_start = 0;
    NodeId second_start = 0;

    /// Precondition: both have a start, and the same letters.
    ProofGrammar(const BinaryGrammar& first, const BinaryGrammar& second);

    /// The node, with each node that has only one rule replaced by that rule's body.
    /// No longer than the node's shortest word.
    [[nodiscard]] NodeForm spelled(NodeId node) const;
    [[nodiscard]] std::vector<NodeForm> bodies(NodeId node) const;

private:
    NodeId append(const BinaryGrammar& grammar);
};

} // namespace derivo
