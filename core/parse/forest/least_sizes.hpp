// The size, in rules used, of the smallest tree under each node of a forest with cycles. Cycles stay within
// one stretch of the word, so stretches are solved shortest first, each by relaxing its nodes until stable.
#pragma once

#include <vector>

#include "parse/forest/forest.hpp"

namespace derivo {

class LeastSizes {
public:
    /// λ rules can make a tree exponentially large, so sizes stop here.
    static constexpr std::uint64_t huge = std::uint64_t{1} << 40;

    /// `nodes` is every node but the leaf, best in postorder.
    LeastSizes(Forest& forest, std::vector<NodeId> nodes, Budget& budget);

    [[nodiscard]] std::uint64_t of(NodeId node) const { return sizes_[node]; }
    /// Of the smallest tree that makes this choice.
    [[nodiscard]] std::uint64_t of(const Choice& choice) const {
        return std::min(huge, (choice.rule == Choice::no_rule ? 0 : 1) + of(choice.left) + of(choice.right));
    }

private:
    /// Whether any size fell.
    bool relax(Forest& forest, std::span<const NodeId> nodes, Budget& budget);

    std::vector<std::uint64_t> sizes_;
};

} // namespace derivo
