#include "parse/forest/least_sizes.hpp"

namespace derivo {

LeastSizes::LeastSizes(Forest& forest, std::vector<NodeId> nodes, Budget& budget)
    : sizes_(forest.size(), huge) {
    sizes_[Forest::leaf] = 0;
    const auto stretch = [&](NodeId node) { return forest.part(node); };
    std::stable_sort(nodes.begin(), nodes.end(), [&](NodeId a, NodeId b) { return stretch(a) < stretch(b); });

    for (std::size_t first = 0, last = 0; first < nodes.size(); first = last) {
        while (last < nodes.size() && stretch(nodes[last]) == stretch(nodes[first])) ++last;
        while (relax(forest, {&nodes[first], last - first}, budget))
            budget.report_progress(first, nodes.size());
    }
}

bool LeastSizes::relax(Forest& forest, std::span<const NodeId> nodes, Budget& budget) {
    bool fell = false;
    for (const NodeId node : nodes) {
        for (const Choice& choice : forest.choices(node, budget)) {
            if (of(choice) >= sizes_[node]) continue;
            sizes_[node] = of(choice);
            fell = true;
        }
    }
    return fell;
}

} // namespace derivo
