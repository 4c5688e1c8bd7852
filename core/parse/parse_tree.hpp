// A derivation tree, flat, so that no depth is too great to copy, compare or walk.
#pragma once

#include <optional>
#include <vector>

#include "grammar/grammar.hpp"
#include "grammar/refusal.hpp"

namespace derivo {

namespace limits {
inline constexpr Limit tree_nodes{4'000'000, "tree-too-large"_code};
}

/// The rule used at each variable, in preorder: that is, the leftmost derivation.
struct ParseTree {
    std::vector<RuleIndex> rules;
    bool operator==(const ParseTree&) const = default;
};

struct TreeNode {
    Symbol symbol;
    /// Absent for a terminal.
    std::optional<RuleIndex> rule;
    /// The parent's place in the preorder. The root is its own parent.
    std::uint32_t parent = 0;
    /// The node derives the symbols [from, to) of the word.
    std::uint32_t from = 0;
    std::uint32_t to = 0;
};

/// Every node in preorder, terminals included. Linear. Precondition: it is a whole tree of the grammar.
[[nodiscard]] std::vector<TreeNode> nodes_of(const ParseTree& tree, const ContextFreeGrammar& grammar);

} // namespace derivo
