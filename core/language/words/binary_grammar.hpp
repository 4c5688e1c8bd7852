// A grammar made ready for building words by length: long bodies are cut into pairs, λ is set aside, cycles
// of unit rules are merged and useless symbols dropped. Unlike Chomsky form, it has linear size and still
// tells whether a word has more than one tree.
#pragma once

#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

#include "grammar/budget.hpp"
#include "grammar/grammar.hpp"

namespace derivo {

using NodeId = std::uint32_t;

/// Lengths can be exponential in the size of a grammar. They stop growing here.
inline constexpr std::uint64_t vast_length = std::uint64_t{1} << 53;

/// A terminal, a variable or the tail of a body. It stands for its words other than λ, and has some.
struct BinaryNode {
    std::optional<Terminal> letter;
    /// X → Y, with Y an earlier node. It is listed again if there is a second way to derive it.
    std::vector<NodeId> units;
    /// X → YZ.
    std::vector<std::pair<NodeId, NodeId>> pairs;
    /// X ⇒⁺ X, so each of its words has infinitely many trees.
    bool cyclic = false;
    std::uint64_t shortest = 0;
};

struct BinaryGrammar {
    /// The size of the alphabet.
    std::size_t letters = 0;
    std::vector<BinaryNode> nodes;
    /// Absent if the language has no word other than λ.
    std::optional<NodeId> start;
    /// The trees of λ: 0, 1, or 2 for any more.
    int empty_trees = 0;
    /// The length of a longest word, 0 if there is no word, or absent if the language is infinite.
    std::optional<std::uint64_t> longest;

    /// The length of a shortest word. Absent if the language is empty.
    [[nodiscard]] std::optional<std::uint64_t> shortest() const {
        if (empty_trees > 0) return 0;
        return start ? std::optional(nodes[*start].shortest) : std::nullopt;
    }
};

[[nodiscard]] BinaryGrammar binary_grammar(const ContextFreeGrammar& grammar, Budget& budget);

/// The nodes that each node's rules mention.
[[nodiscard]] std::vector<std::vector<NodeId>> children_of(const std::vector<BinaryNode>& nodes);

/// Sets `shortest` in every node: to `no_word` in those that derive none.
void measure_shortest(std::vector<BinaryNode>& nodes, Budget& budget);
inline constexpr std::uint64_t no_word = 2 * vast_length;

} // namespace derivo
