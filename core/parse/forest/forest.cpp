#include "parse/forest/forest.hpp"

namespace derivo {

Forest::Forest(DottedGrammar grammar, Word word, Chart chart)
    : grammar_(std::move(grammar)),
      word_(std::move(word)),
      names_(word_),
      chart_(std::move(chart), word_.size()),
      nodes_(1) {
    static_cast<void>(id_of({whole_variable, root_goal, static_cast<std::uint32_t>(word_.size())}));
}

std::vector<Choice> Forest::choices(NodeId id, Budget& budget) {
    return is_variable(id) ? rule_choices(nodes_[id], budget) : split_choices(nodes_[id], budget);
}

std::vector<Choice> Forest::rule_choices(Node node, Budget& budget) {
    const Goal& goal = chart_.goal(node.goal);
    std::vector<Choice> found;
    for (const auto& alternative : grammar_.rules_of(goal.variable)) {
        const std::optional<Node> body = before_terminals({alternative.last, node.goal, node.end}, budget);
        if (!body) continue;
        if (body->dotted == alternative.first) {
            if (body->end == goal.origin) found.push_back({alternative.rule, leaf, leaf});
        } else {
            find_splits(*body, budget);
            if (!splits_.empty()) found.push_back({alternative.rule, leaf, id_of(*body)});
        }
    }
    return found;
}

std::vector<Choice> Forest::split_choices(Node node, Budget& budget) {
    find_splits(node, budget);
    std::vector<Choice> found;
    found.reserve(splits_.size());
    for (auto last = splits_.rbegin(); last != splits_.rend(); ++last) {
        const Node waiting{node.dotted - 1, node.goal, chart_.goal(*last).origin};
        if (const std::optional<Node> left = before_terminals(waiting, budget)) {
            found.push_back({Choice::no_rule, grammar_[left->dotted].at_start ? leaf : id_of(*left),
                             id_of({whole_variable, *last, node.end})});
        }
    }
    return found;
}

std::optional<Forest::Node> Forest::before_terminals(Node node, Budget& budget) const {
    for (;; --node.dotted, --node.end) {
        budget.spend(4);
        if (grammar_[node.dotted].at_start) return node;
        const Symbol before = grammar_[node.dotted - 1].next;
        if (before.is_variable()) return node;
        if (node.end == 0 || word_[node.end - 1] != before.terminal()) return std::nullopt;
    }
}

void Forest::find_splits(Node node, Budget& budget) {
    budget.spend(32 + 8 * std::uint64_t{chart_.splits({node.dotted - 1, node.goal}, node.end, splits_)});
}

NodeId Forest::id_of(Node node) {
    const bool is_whole = node.dotted == whole_variable;
    const std::uint32_t what =
        is_whole ? whole_variable - chart_.goal(node.goal).variable.index : node.dotted;
    const auto [length, first, last] = part_of(node);
    const auto [entry, is_new] =
        ids_.try_emplace(Key{what, length, first, last}, static_cast<NodeId>(nodes_.size()));
    if (is_new) {
        nodes_.push_back(node);
        limits::forest_nodes.check(nodes_.size());
        if (is_whole) chart_.rebuild_chains(node.goal, node.end);
    }
    return entry->second;
}

} // namespace derivo
