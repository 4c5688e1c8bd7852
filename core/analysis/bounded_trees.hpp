// Emptiness as done by hand: if there is a word, there is one whose tree repeats no variable along a path.
// So grow all such trees, a level at a time, until one is finished or none is left. Their number can be
// doubly exponential, so this is for showing the method: marking the generating variables decides.
#pragma once

#include <cstdint>
#include <vector>

#include "grammar/grammar.hpp"

namespace derivo {

struct BoundedNode {
    Symbol symbol;
    std::uint32_t depth = 0;
    /// Negative for a terminal, and for a variable that has no rule yet.
    int children = -1;
};

/// In preorder.
using BoundedTree = std::vector<BoundedNode>;

[[nodiscard]] bool is_finished(const BoundedTree& tree);

struct BoundedTrees {
    static constexpr std::size_t most_trees = 200;
    static constexpr std::size_t most_nodes = 100;

    enum class Outcome : std::uint8_t { word, exhausted, too_many };

    /// The trees of each depth from 0. Only the last level can have finished ones.
    std::vector<std::vector<BoundedTree>> levels;
    Outcome outcome = Outcome::exhausted;
};

[[nodiscard]] BoundedTrees bounded_trees(const ContextFreeGrammar& grammar);

} // namespace derivo
