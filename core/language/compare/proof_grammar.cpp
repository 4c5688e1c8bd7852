#include "language/compare/proof_grammar.hpp"

#include <algorithm>

namespace derivo {

ProofGrammar::ProofGrammar(const BinaryGrammar& first, const BinaryGrammar& second) : letters(first.letters) {
    for (std::uint32_t letter = 0; letter < letters; ++letter) {
        nodes.push_back({.letter = Terminal{letter}, .shortest = 1});
    }
    first_start = append(first);
    second_from = static_cast<NodeId>(nodes.size());
    targets_from = second_from;
    second_start = append(second);
}

NodeId ProofGrammar::append(const BinaryGrammar& grammar) {
    std::vector<NodeId> number;
    auto next = static_cast<NodeId>(nodes.size());
    for (const BinaryNode& node : grammar.nodes) number.push_back(node.letter ? node.letter->index : next++);
    for (const BinaryNode& node : grammar.nodes) {
        if (node.letter) continue;
        BinaryNode& copy = nodes.emplace_back();
        copy.shortest = node.shortest;
        for (const NodeId unit : node.units) copy.units.push_back(number[unit]);
        for (const auto& [left, right] : node.pairs) copy.pairs.emplace_back(number[left], number[right]);
        std::sort(copy.units.begin(), copy.units.end());
        copy.units.erase(std::unique(copy.units.begin(), copy.units.end()), copy.units.end());
    }
    return number[*grammar.start];
}

NodeForm ProofGrammar::spelled(NodeId node) const {
    NodeForm form;
    for (std::vector<NodeId> pending{node}; !pending.empty();) {
        const NodeId id = pending.back();
        pending.pop_back();
        const BinaryNode& next = nodes[id];
        if (next.units.size() + next.pairs.size() != 1) {
            form += static_cast<char32_t>(id);
        } else if (next.pairs.empty()) {
            pending.push_back(next.units[0]);
        } else {
            pending.insert(pending.end(), {next.pairs[0].second, next.pairs[0].first});
        }
    }
    return form;
}

std::vector<NodeForm> ProofGrammar::bodies(NodeId node) const {
    std::vector<NodeForm> forms;
    for (const NodeId unit : nodes[node].units) forms.push_back(spelled(unit));
    for (const auto& [left, right] : nodes[node].pairs) forms.push_back(spelled(left) + spelled(right));
    return forms;
}

} // namespace derivo
