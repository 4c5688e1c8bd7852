#include "language/compare/quotients.hpp"

#include <utility>

namespace derivo {

std::vector<std::vector<Quotient>> add_quotients(ProofGrammar& grammar, NodeId end_of_nodes, WordEnd end,
                                                 Budget& budget) {
    // With this, a pair has first the node at the end in question.
    const auto oriented = [&](std::pair<NodeId, NodeId> pair) {
        return end == WordEnd::front ? pair : std::pair(pair.second, pair.first);
    };
    std::vector<std::vector<Quotient>> quotients(end_of_nodes);
    for (NodeId letter = 0; letter < grammar.letters; ++letter) {
        std::vector<Quotient> of(end_of_nodes, {letter});
        std::vector<bool> has_longer(end_of_nodes);
        of[letter].alone = true;
        // Unit rules lead to earlier nodes, so one pass settles these.
        for (NodeId id = grammar.targets_from; id < end_of_nodes; ++id) {
            for (const NodeId unit : grammar.nodes[id].units) of[id].alone = of[id].alone || of[unit].alone;
        }
        for (bool changed = true; std::exchange(changed, false);) {
            for (NodeId id = grammar.targets_from; id < end_of_nodes; ++id) {
                const BinaryNode& node = grammar.nodes[id];
                budget.spend(4 + node.units.size() + node.pairs.size());
                bool longer = false;
                for (const NodeId unit : node.units) longer = longer || has_longer[unit];
                for (const auto& pair : node.pairs) {
                    longer = longer || of[oriented(pair).first].alone || has_longer[oriented(pair).first];
                }
                changed = changed || longer != has_longer[id];
                has_longer[id] = longer;
            }
        }

        std::vector<NodeId> needing_rules;
        for (NodeId id = grammar.targets_from; id < end_of_nodes; ++id) {
            if (!has_longer[id]) continue;
            const BinaryNode& node = grammar.nodes[id];
            if (node.units.empty() && node.pairs.size() == 1 && oriented(node.pairs[0]).first == letter) {
                of[id].rest = oriented(node.pairs[0]).second;
            } else {
                of[id].rest = static_cast<NodeId>(grammar.nodes.size());
                grammar.nodes.emplace_back();
                needing_rules.push_back(id);
            }
        }
        for (const NodeId id : needing_rules) {
            BinaryNode& rest = grammar.nodes[*of[id].rest];
            for (const NodeId unit : grammar.nodes[id].units) {
                if (of[unit].rest) rest.units.push_back(*of[unit].rest);
            }
            for (const auto& pair : grammar.nodes[id].pairs) {
                const auto [near, far] = oriented(pair);
                if (of[near].alone) rest.units.push_back(far);
                if (of[near].rest) rest.pairs.push_back(oriented({*of[near].rest, far}));
            }
        }
        for (NodeId id = grammar.targets_from; id < end_of_nodes; ++id) {
            if (of[id].alone || of[id].rest) quotients[id].push_back(of[id]);
        }
    }
    return quotients;
}

} // namespace derivo
