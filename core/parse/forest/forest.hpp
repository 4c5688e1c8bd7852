// All the trees of a word as one graph. A node is a variable, or the part of a rule up to one of its
// variables, over a stretch of the word; a choice is one way to derive it from at most two nodes.
// There are O(n²) nodes but O(n³) choices, so only nodes are stored: choices come from the chart on demand.
// What is derived from a stretch depends only on its spelling, so stretches spelled alike share their nodes:
// aⁿ has O(n) of them.
#pragma once

#include <array>
#include <boost/unordered/unordered_flat_map.hpp>
#include <optional>
#include <vector>

#include "parse/forest/chart_index.hpp"
#include "parse/forest/part_names.hpp"

namespace derivo {

namespace limits {
inline constexpr Limit forest_nodes{5'000'000, "forest-too-large"_code};
}

using NodeId = std::uint32_t;

/// A variable chooses a rule, and `right` is that rule's whole body. A part of a rule chooses where its last
/// variable begins: `right` is that variable and `left` what comes before it.
struct Choice {
    static constexpr RuleIndex no_rule = std::numeric_limits<RuleIndex>::max();
    RuleIndex rule;
    NodeId left;
    NodeId right;
};

class Forest {
public:
    /// Stands for any part of a rule with no variable in it, which is derived in just one way.
    static constexpr NodeId leaf = 0;
    static constexpr NodeId root = 1;

    /// Precondition: the chart is of this grammar and word, accepted it and kept its completions.
    Forest(DottedGrammar grammar, Word word, Chart chart);

    /// Rules in the grammar's order; splits with the longest left part first. Numbers the nodes that are
    /// new. Precondition: the node is not the leaf.
    [[nodiscard]] std::vector<Choice> choices(NodeId id, Budget& budget);

    /// The nodes met so far.
    [[nodiscard]] std::size_t size() const { return nodes_.size(); }
    [[nodiscard]] bool is_variable(NodeId id) const { return nodes_[id].dotted == whole_variable; }
    [[nodiscard]] PartNames::Name part(NodeId id) const { return part_of(nodes_[id]); }

private:
    static constexpr Dotted whole_variable = std::numeric_limits<Dotted>::max();

    /// As it was first met in the chart.
    struct Node {
        Dotted dotted;
        GoalId goal;
        std::uint32_t end;
    };

    /// The dotted rule or the variable, then the name of the stretch.
    using Key = std::array<std::uint32_t, 4>;
    struct KeyHash {
        std::size_t operator()(const Key& key) const {
            return key[0] * 0x9E3779B1U + key[1] * 0x85EBCA77U + key[2] * 0xC2B2AE3DU + key[3];
        }
    };

    [[nodiscard]] PartNames::Name part_of(Node node) const {
        return names_.of(chart_.goal(node.goal).origin, node.end);
    }
    [[nodiscard]] std::vector<Choice> rule_choices(Node node, Budget& budget);
    [[nodiscard]] std::vector<Choice> split_choices(Node node, Budget& budget);
    /// Moves the dot back over terminals. Nothing, if the word does not have them there.
    [[nodiscard]] std::optional<Node> before_terminals(Node node, Budget& budget) const;
    /// Fills `splits_`. Precondition: the dot follows a variable.
    void find_splits(Node node, Budget& budget);
    [[nodiscard]] NodeId id_of(Node node);

    DottedGrammar grammar_;
    Word word_;
    PartNames names_;
    ChartIndex chart_;
    std::vector<Node> nodes_;
    boost::unordered_flat_map<Key, NodeId, KeyHash> ids_;
    std::vector<GoalId> splits_;
};

} // namespace derivo
