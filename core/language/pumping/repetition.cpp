#include "language/pumping/repetition.hpp"

#include <algorithm>
#include <cstdint>
#include <optional>

#include "analysis/normal_forms.hpp"

namespace derivo {

PumpingConstant pumping_constant(const ContextFreeGrammar& grammar) {
    const std::size_t variables = grammar.variables().size();
    if (is_chomsky_form(grammar)) return {2, variables, true};
    std::size_t widest = 2;
    for (const Production& rule : grammar.rules()) widest = std::max(widest, rule.body.size());
    return {widest, variables + 1, false};
}

std::vector<Repetition> repetitions_in(const ParseTree& tree, const ContextFreeGrammar& grammar) {
    const std::vector<TreeNode> nodes = nodes_of(tree, grammar);
    std::vector<std::size_t> rules_below(nodes.size());
    for (std::size_t node = nodes.size(); node-- > 0;) {
        if (nodes[node].rule) ++rules_below[node];
        if (node > 0) rules_below[nodes[node].parent] += rules_below[node];
    }

    struct Met {
        std::size_t node;
        std::size_t first_rule;
    };
    struct Ancestor {
        Met self;
        std::optional<Met> wider;
    };
    ByVariable<std::vector<Ancestor>> ancestors(grammar.variables().size());
    std::vector<Repetition> found;
    for (std::size_t node = 0, rule = 0; node < nodes.size(); ++node) {
        const TreeNode& inner = nodes[node];
        if (!inner.rule) continue;
        std::vector<Ancestor>& path = ancestors[inner.symbol.variable()];
        const auto end_of = [&](const Met& met) { return met.first_rule + rules_below[met.node]; };
        while (!path.empty() && end_of(path.back().self) <= rule) path.pop_back();

        std::optional<Met> wider;
        if (!path.empty()) {
            const TreeNode& nearest = nodes[path.back().self.node];
            wider = nearest.to - nearest.from > inner.to - inner.from ? path.back().self : path.back().wider;
        }
        if (wider) {
            const TreeNode& outer = nodes[wider->node];
            found.push_back({inner.symbol.variable(),
                             {outer.from, inner.from, inner.to, outer.to},
                             {wider->first_rule, rule, rule + rules_below[node], end_of(*wider)}});
        }
        path.push_back({{node, rule++}, wider});
    }
    std::sort(found.begin(), found.end(), [](const Repetition& a, const Repetition& b) {
        if (a.in_word.window() != b.in_word.window()) return a.in_word.window() < b.in_word.window();
        return a.in_rules.w < b.in_rules.w;
    });
    return found;
}

ParseTree pumped_tree(const ParseTree& tree, const Repetition& repetition, std::size_t i) {
    const std::uint64_t added = repetition.in_rules.growth() + repetition.in_word.growth();
    limits::tree_nodes.check(i);
    limits::tree_nodes.check(tree.rules.size() + i * added);
    return {pumped(tree.rules, repetition.in_rules, i)};
}

} // namespace derivo
