// Guesses whether a node derives all that a form does, by trying a few of the form's words. It only steers
// the prover, which trusts nothing it says. Words are parsed by CYK, with each cell remembered by its
// substring and each product by its two cells, so most cost a few look-ups.
#pragma once

#include <bitset>
#include <boost/unordered/unordered_flat_map.hpp>
#include <cstdint>
#include <unordered_map>
#include <vector>

#include "language/compare/proof_grammar.hpp"

namespace derivo {

class FormTester {
public:
    static constexpr std::size_t most_nodes = 512;

    /// The grammar and budget must outlive it. Precondition: at most `most_nodes`, each with a short word.
    FormTester(const ProofGrammar& grammar, Budget& budget);

    /// Precondition: the node is a letter or a target.
    [[nodiscard]] bool seems_within(const NodeForm& form, NodeId node);

private:
    using NodeSet = std::bitset<most_nodes>;
    using Cache = boost::unordered_flat_map<std::uint64_t, std::uint32_t>;

    /// The nodes that derive each of the words tried so far.
    struct Trial {
        NodeSet nodes = NodeSet().set();
        std::uint32_t words = 0;
    };

    [[nodiscard]] std::uint32_t cell_with(const NodeSet& nodes);
    [[nodiscard]] std::uint32_t closed_cell(NodeSet nodes);
    [[nodiscard]] std::uint32_t product(std::uint32_t left, std::uint32_t right);
    [[nodiscard]] std::uint32_t cell_of(const Word& word);

    const ProofGrammar& grammar_;
    Budget& budget_;
    /// For each node, shortest first.
    std::vector<std::vector<Word>> samples_;
    std::unordered_map<NodeForm, Trial> trials_;
    std::vector<NodeSet> cells_;
    std::unordered_map<NodeSet, std::uint32_t> cell_numbers_;
    Cache products_;
    /// A trie of substrings, from a substring and a letter to the longer one. The root is 0.
    Cache substrings_;
    std::vector<std::uint32_t> cell_of_substring_{0};
};

} // namespace derivo
