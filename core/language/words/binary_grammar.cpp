#include "language/words/binary_grammar.hpp"

#include <algorithm>
#include <boost/unordered/unordered_flat_map.hpp>
#include <functional>
#include <numeric>

#include "analysis/components.hpp"

namespace derivo {
namespace {

using Nodes = std::vector<BinaryNode>;

/// Updates every node, and again whenever a child has changed, until none does.
void settle_nodes(const Nodes& nodes, Budget& budget, const std::function<bool(NodeId)>& update) {
    const Successors children = children_of(nodes);
    Successors parents(nodes.size());
    for (NodeId node = 0; node < nodes.size(); ++node) {
        for (const NodeId child : children[node]) parents[child].push_back(node);
    }
    std::vector<NodeId> round(nodes.size());
    std::iota(round.begin(), round.end(), 0);
    std::vector<bool> due(nodes.size(), true);
    while (!round.empty()) {
        for (const NodeId node : std::exchange(round, {})) {
            budget.spend(1 + children[node].size() + parents[node].size());
            due[node] = false;
            if (!update(node)) continue;
            for (const NodeId parent : parents[node]) {
                if (!due[parent]) round.push_back(parent);
                due[parent] = true;
            }
        }
    }
}

/// The variables, then the terminals, then the tails of bodies, which rules share. Leaves out λ rules.
Nodes cut_into_pairs(const ContextFreeGrammar& grammar) {
    const auto variables = static_cast<NodeId>(grammar.variables().size());
    const auto node_of = [&](Symbol symbol) {
        return symbol.is_variable() ? symbol.variable().index : variables + symbol.terminal().index;
    };
    Nodes nodes(variables);
    for (const Terminal terminal : grammar.terminals()) nodes.push_back({terminal});

    boost::unordered_flat_map<std::uint64_t, NodeId> tails;
    for (const auto& [head, body] : grammar.rules()) {
        if (body.size() == 1) nodes[head.index].units.push_back(node_of(body[0]));
        if (body.size() < 2) continue;
        NodeId tail = node_of(body.back());
        for (std::size_t at = body.size() - 2; at > 0; --at) {
            const NodeId first = node_of(body[at]);
            const auto [entry, is_new] =
                tails.emplace(std::uint64_t{first} << 32 | tail, static_cast<NodeId>(nodes.size()));
            if (is_new) nodes.emplace_back().pairs.emplace_back(first, tail);
            tail = entry->second;
        }
        nodes[head.index].pairs.emplace_back(node_of(body[0]), tail);
    }
    return nodes;
}

std::vector<int> count_empty_trees(const Nodes& nodes, const ContextFreeGrammar& grammar, Budget& budget) {
    std::vector<int> empty_rules(nodes.size());
    for (const Production& rule : grammar.rules()) empty_rules[rule.head.index] += rule.body.empty() ? 1 : 0;
    std::vector<int> trees(nodes.size());
    settle_nodes(nodes, budget, [&](NodeId node) {
        int count = empty_rules[node];
        for (const NodeId unit : nodes[node].units) count += trees[unit];
        for (const auto& [left, right] : nodes[node].pairs) count += trees[left] * trees[right];
        count = std::min(count, 2);
        return std::exchange(trees[node], count) != count;
    });
    return trees;
}

void drop_barren_rules(Nodes& nodes) {
    const auto barren = [&](NodeId node) { return nodes[node].shortest == no_word; };
    for (BinaryNode& node : nodes) {
        std::erase_if(node.units, barren);
        std::erase_if(node.pairs,
                      [&](const auto& pair) { return barren(pair.first) || barren(pair.second); });
    }
}

std::vector<bool> reached_from(NodeId start, const Successors& children) {
    std::vector<bool> reached(children.size());
    reached[start] = true;
    for (std::vector<NodeId> pending{start}; !pending.empty();) {
        const NodeId node = pending.back();
        pending.pop_back();
        for (const NodeId child : children[node]) {
            if (!reached[child]) pending.push_back(child);
            reached[child] = true;
        }
    }
    return reached;
}

/// Keeps what the start reaches, with one node for each component of the unit rules.
void merge_unit_cycles(const Nodes& nodes, NodeId start, BinaryGrammar& result) {
    const std::vector<bool> reached = reached_from(start, children_of(nodes));
    Successors units;
    for (const BinaryNode& node : nodes) units.push_back(node.units);

    std::vector<NodeId> merged(nodes.size());
    for (const std::vector<NodeId>& members : strong_components(units).members) {
        if (!reached[members[0]]) continue;
        for (const NodeId member : members) merged[member] = static_cast<NodeId>(result.nodes.size());
        result.nodes.push_back({.letter = nodes[members[0]].letter, .shortest = nodes[members[0]].shortest});
    }
    for (NodeId old = 0; old < nodes.size(); ++old) {
        if (!reached[old]) continue;
        BinaryNode& node = result.nodes[merged[old]];
        for (const auto& [left, right] : nodes[old].pairs)
            node.pairs.emplace_back(merged[left], merged[right]);
        for (const NodeId unit : nodes[old].units) node.units.push_back(merged[unit]);
        if (std::erase(node.units, merged[old]) > 0) node.cyclic = true;
    }
    result.start = merged[start];
}

/// Every cycle that is left goes through a pair, and so makes words longer.
std::optional<std::uint64_t> longest_from(NodeId start, const Nodes& nodes) {
    std::vector<std::uint64_t> longest(nodes.size());
    for (const std::vector<NodeId>& members : strong_components(children_of(nodes)).members) {
        if (members.size() > 1) return std::nullopt;
        const NodeId node = members[0];
        std::uint64_t length = 1;
        for (const NodeId unit : nodes[node].units) length = std::max(length, longest[unit]);
        for (const auto& [left, right] : nodes[node].pairs) {
            if (left == node || right == node) return std::nullopt;
            length = std::max(length, longest[left] + longest[right]);
        }
        longest[node] = std::min(length, vast_length);
    }
    return longest[start];
}

} // namespace

Successors children_of(const Nodes& nodes) {
    Successors children;
    for (const BinaryNode& node : nodes) {
        children.push_back(node.units);
        for (const auto& [left, right] : node.pairs)
            children.back().insert(children.back().end(), {left, right});
    }
    return children;
}

void measure_shortest(Nodes& nodes, Budget& budget) {
    for (BinaryNode& node : nodes) node.shortest = no_word;
    settle_nodes(nodes, budget, [&](NodeId id) {
        BinaryNode& node = nodes[id];
        std::uint64_t least = node.letter ? 1 : no_word;
        for (const NodeId unit : node.units) least = std::min(least, nodes[unit].shortest);
        for (const auto& [left, right] : node.pairs) {
            if (nodes[left].shortest == no_word || nodes[right].shortest == no_word) continue;
            least = std::min({least, nodes[left].shortest + nodes[right].shortest, vast_length});
        }
        return std::exchange(node.shortest, least) != least;
    });
}

BinaryGrammar binary_grammar(const ContextFreeGrammar& grammar, Budget& budget) {
    Nodes nodes = cut_into_pairs(grammar);
    const std::vector<int> empty_trees = count_empty_trees(nodes, grammar, budget);
    for (BinaryNode& node : nodes) {
        for (const auto& [left, right] : node.pairs) {
            node.units.insert(node.units.end(), static_cast<std::size_t>(empty_trees[right]), left);
            node.units.insert(node.units.end(), static_cast<std::size_t>(empty_trees[left]), right);
        }
    }
    measure_shortest(nodes, budget);
    drop_barren_rules(nodes);

    const NodeId start = grammar.start().index;
    BinaryGrammar result{
        .letters = grammar.terminals().size(), .empty_trees = empty_trees[start], .longest = 0};
    if (nodes[start].shortest == no_word) return result;
    merge_unit_cycles(nodes, start, result);
    result.longest = longest_from(*result.start, result.nodes);
    return result;
}

} // namespace derivo
