#include "parse/forest/survey.hpp"

namespace derivo {
namespace {

enum class Visit : std::uint8_t { not_yet, on_path, done };

struct PathStep {
    NodeId node;
    std::vector<Choice> choices;
    /// Two for each choice: its left, then its right.
    std::size_t children_taken = 0;
};

std::vector<RuleIndex> rules_since(NodeId node, const std::vector<PathStep>& path) {
    std::vector<RuleIndex> rules;
    bool in_cycle = false;
    for (const PathStep& step : path) {
        in_cycle = in_cycle || step.node == node;
        const RuleIndex rule = step.choices[(step.children_taken - 1) / 2].rule;
        if (in_cycle && rule != Choice::no_rule) rules.push_back(rule);
    }
    return rules;
}

} // namespace

Survey survey(Forest& forest, Budget& budget) {
    Survey found;
    std::vector<Visit> visits{Visit::done};
    std::vector<PathStep> path;
    std::size_t choices_on_path = 0;
    const auto enter = [&](NodeId node) {
        path.push_back({node, forest.choices(node, budget)});
        choices_on_path += path.back().choices.size();
        limits::forest_nodes.check(choices_on_path);
        visits.resize(forest.size(), Visit::not_yet);
        visits[node] = Visit::on_path;
    };

    enter(Forest::root);
    while (!path.empty()) {
        PathStep& step = path.back();
        if (step.children_taken == 2 * step.choices.size()) {
            visits[step.node] = Visit::done;
            found.postorder.push_back(step.node);
            choices_on_path -= step.choices.size();
            path.pop_back();
            budget.report_progress(found.postorder.size(), forest.size());
            continue;
        }
        const Choice& choice = step.choices[step.children_taken / 2];
        const NodeId child = step.children_taken++ % 2 == 0 ? choice.left : choice.right;
        if (visits[child] == Visit::not_yet) {
            enter(child);
        } else if (visits[child] == Visit::on_path && found.cycle.empty()) {
            found.cycle = rules_since(child, path);
        }
    }
    return found;
}

} // namespace derivo
