#include "parse/parse_tree.hpp"

#include <algorithm>

namespace derivo {

std::vector<TreeNode> nodes_of(const ParseTree& tree, const ContextFreeGrammar& grammar) {
    std::vector<TreeNode> nodes;
    std::vector<TreeNode> pending{{grammar.rules()[tree.rules.front()].head}};
    auto next_rule = tree.rules.begin();
    std::uint32_t position = 0;
    while (!pending.empty()) {
        TreeNode node = pending.back();
        pending.pop_back();
        node.from = position;
        if (node.symbol.is_terminal()) {
            ++position;
        } else {
            const Form& body = grammar.rules()[*next_rule].body;
            node.rule = *next_rule++;
            for (auto child = body.rbegin(); child != body.rend(); ++child) {
                pending.push_back({*child, std::nullopt, static_cast<std::uint32_t>(nodes.size())});
            }
        }
        node.to = position;
        nodes.push_back(node);
    }
    for (auto node = nodes.rbegin(); node != nodes.rend(); ++node) {
        nodes[node->parent].to = std::max(nodes[node->parent].to, node->to);
    }
    return nodes;
}

} // namespace derivo
