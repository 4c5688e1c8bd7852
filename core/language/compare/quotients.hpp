// The quotient a⁻¹X is what is left of the words of X that begin with a. It has rules of its own:
// X → YZ gives a⁻¹X → (a⁻¹Y)Z. Rewriting X as a(a⁻¹X), for each a, is a step of Greibach form that left
// recursion cannot hinder. Likewise Xa⁻¹, from the other end.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "language/compare/proof_grammar.hpp"

namespace derivo {

enum class WordEnd : std::uint8_t { front, back };

/// Those words of a node that have this letter at one end.
struct Quotient {
    NodeId letter;
    /// The letter alone is one of them.
    bool alone = false;
    /// What is left of the longer ones.
    std::optional<NodeId> rest;
};

/// Adds the quotients of the targets below `end_of_nodes`, and lists them for each node.
/// The new nodes' shortest words are not measured.
[[nodiscard]] std::vector<std::vector<Quotient>> add_quotients(ProofGrammar& grammar, NodeId end_of_nodes,
                                                               WordEnd end, Budget& budget);

} // namespace derivo
