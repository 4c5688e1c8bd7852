#include "analysis/bounded_trees.hpp"

#include <algorithm>
#include <optional>
#include <utility>

namespace derivo {
namespace {

bool is_open(const BoundedNode& node) {
    return node.symbol.is_variable() && node.children < 0;
}

/// For each node, the rules that it could take without repeating a variable of its path.
std::vector<std::vector<RuleIndex>> allowed_rules(const BoundedTree& tree,
                                                  const ContextFreeGrammar& grammar) {
    std::vector<std::vector<RuleIndex>> allowed;
    Form path;
    for (const BoundedNode& node : tree) {
        path.erase(path.begin() + node.depth, path.end());
        path.push_back(node.symbol);
        allowed.push_back(is_open(node) ? grammar.rules_of(node.symbol.variable())
                                        : std::vector<RuleIndex>{});
        std::erase_if(allowed.back(), [&](RuleIndex rule) {
            const Form& body = grammar.rules()[rule].body;
            return std::find_first_of(body.begin(), body.end(), path.begin(), path.end()) != body.end();
        });
    }
    return allowed;
}

/// Every way to give a rule to all the open nodes at once. Absent if they are too many or too large.
std::optional<std::vector<BoundedTree>> one_level_deeper(const BoundedTree& tree,
                                                         const ContextFreeGrammar& grammar) {
    const std::vector<std::vector<RuleIndex>> allowed = allowed_rules(tree, grammar);
    for (std::size_t at = 0; at < tree.size(); ++at) {
        if (is_open(tree[at]) && allowed[at].empty()) return std::vector<BoundedTree>{};
    }
    std::vector<BoundedTree> trees(1);
    for (std::size_t at = 0; at < tree.size(); ++at) {
        for (BoundedTree& part : trees) part.push_back(tree[at]);
        if (!is_open(tree[at])) continue;
        if (trees.size() * allowed[at].size() > BoundedTrees::most_trees) return std::nullopt;
        for (const BoundedTree& part : std::exchange(trees, {})) {
            for (const RuleIndex rule : allowed[at]) {
                const Form& body = grammar.rules()[rule].body;
                if (part.size() + body.size() > BoundedTrees::most_nodes) return std::nullopt;
                BoundedTree& grown = trees.emplace_back(part);
                grown.back().children = static_cast<int>(body.size());
                for (const Symbol symbol : body) grown.push_back({symbol, tree[at].depth + 1});
            }
        }
    }
    return trees;
}

} // namespace

bool is_finished(const BoundedTree& tree) {
    return std::none_of(tree.begin(), tree.end(), is_open);
}

BoundedTrees bounded_trees(const ContextFreeGrammar& grammar) {
    using Outcome = BoundedTrees::Outcome;
    std::vector<std::vector<BoundedTree>> levels(1);
    levels[0] = {BoundedTree{BoundedNode{grammar.start()}}};
    while (std::none_of(levels.back().begin(), levels.back().end(), is_finished)) {
        std::vector<BoundedTree> next;
        for (const BoundedTree& tree : levels.back()) {
            const auto deeper = one_level_deeper(tree, grammar);
            if (!deeper || next.size() + deeper->size() > BoundedTrees::most_trees)
                return {std::move(levels), Outcome::too_many};
            next.insert(next.end(), deeper->begin(), deeper->end());
        }
        if (next.empty()) return {std::move(levels), Outcome::exhausted};
        levels.push_back(std::move(next));
    }
    return {std::move(levels), Outcome::word};
}

} // namespace derivo
