// Counting trees and finding the k-th. A node's count is the sum, over its choices, of the product of the
// two parts' counts; the k-th tree comes from walking down and dividing k among them.
//
// With a cycle the counts are infinite, so trees are counted by *excess*: how many more rules they use than
// the node's smallest tree. Each excess has finitely many, and is counted only when k reaches it.
// With no cycle, every tree is given excess 0.
#pragma once

#include <optional>
#include <vector>

#include "parse/forest/least_sizes.hpp"
#include "parse/forest/survey.hpp"
#include "parse/forest/tree_count.hpp"
#include "parse/parse_tree.hpp"

namespace derivo {

namespace limits {
inline constexpr Limit count_megabytes{256, "counts-too-large"_code};
inline constexpr Limit tree_excess{20'000, "tree-too-far"_code};
} // namespace limits

class Ranking {
public:
    Ranking(Forest forest, Budget& budget);

    [[nodiscard]] const std::vector<RuleIndex>& cycle() const { return survey_.cycle; }
    /// Precondition: there is no cycle.
    [[nodiscard]] TreeCount count(Budget& budget);
    [[nodiscard]] std::optional<ParseTree> tree(TreeCount rank, Budget& budget);

private:
    /// The tree of a given rank among a node's trees of a given excess.
    struct Wanted {
        NodeId node;
        std::size_t excess;
        TreeCount rank;
    };

    void order_by_size(Budget& budget);
    void count_next_excess(Budget& budget);
    /// Calls `visit(choice, left excess, right excess, trees)` for each way to make trees of this excess,
    /// until it returns true.
    template <class Visit>
    void for_each_way(NodeId node, std::size_t excess, Budget& budget, Visit visit);
    [[nodiscard]] ParseTree unrank(Wanted whole, Budget& budget);

    Forest forest_;
    Survey survey_;
    /// Only with a cycle, and once a tree is asked for.
    std::optional<LeastSizes> sizes_;
    /// By excess, then by node.
    std::vector<std::vector<TreeCount>> counts_;
    std::uint64_t bytes_ = 0;
};

} // namespace derivo
