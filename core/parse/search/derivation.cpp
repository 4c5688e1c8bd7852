#include "parse/search/derivation.hpp"

#include <algorithm>
#include <numeric>

namespace derivo {
namespace {

/// The position that a step in this order must rewrite, if the order names one.
std::optional<std::size_t> position_due(const Form& form, DerivationOrder order) {
    if (order == DerivationOrder::any) return std::nullopt;
    for (std::size_t i = 0; i < form.size(); ++i) {
        const std::size_t position = order == DerivationOrder::leftmost ? i : form.size() - 1 - i;
        if (form[position].is_variable()) return position;
    }
    return std::nullopt;
}

} // namespace

Rewrites::Rewrites(const Grammar& grammar)
    : grammar_(grammar),
      by_variable_(grammar.vocabulary().variables().size()),
      by_terminal_(grammar.vocabulary().terminals().size()) {
    for (RuleIndex rule = 0; rule < grammar.rules().size(); ++rule) {
        const Form& left = grammar.rules()[rule].left;
        (left[0].is_variable() ? by_variable_[left[0].variable()] : by_terminal_[left[0].terminal()])
            .push_back(rule);
        longest_left_ = std::max(longest_left_, left.size());
    }
}

std::vector<Rewrite> Rewrites::from(const Form& form, DerivationOrder order, Budget& budget) const {
    const std::optional<std::size_t> due = position_due(form, order);
    const std::size_t end = due ? *due + 1 : form.size();
    std::vector<Rewrite> steps;
    for (std::size_t position = due ? end - std::min(end, longest_left_) : 0; position < end; ++position) {
        const Symbol first = form[position];
        for (const RuleIndex rule :
             first.is_variable() ? by_variable_[first.variable()] : by_terminal_[first.terminal()]) {
            const Form& left = grammar_.rules()[rule].left;
            budget.spend(left.size());
            if (position + left.size() > form.size() || (due && position + left.size() <= *due)) continue;
            if (std::equal(left.begin(), left.end(), form.begin() + static_cast<std::ptrdiff_t>(position))) {
                steps.push_back({rule, static_cast<std::uint32_t>(position)});
            }
        }
    }
    return steps;
}

std::optional<Rewrite> Rewrites::between(const Form& before, const Form& after, DerivationOrder order,
                                         Budget& budget) const {
    for (const Rewrite step : from(before, order, budget)) {
        const Rule& rule = grammar_.rules()[step.rule];
        if (before.size() + rule.right.size() != after.size() + rule.left.size()) continue;
        budget.spend(after.size());
        if (rewritten(before, rule, step.position) == after) return step;
    }
    return std::nullopt;
}

Form rewritten(const Form& form, const Rule& rule, std::size_t position) {
    const auto at = form.begin() + static_cast<std::ptrdiff_t>(position);
    Form result;
    result.reserve(form.size() - rule.left.size() + rule.right.size());
    result.insert(result.end(), form.begin(), at);
    result.insert(result.end(), rule.right.begin(), rule.right.end());
    result.insert(result.end(), at + static_cast<std::ptrdiff_t>(rule.left.size()), form.end());
    return result;
}

Form as_form(const Word& word) {
    return {word.begin(), word.end()};
}

bool is_word(const Form& form) {
    return std::all_of(form.begin(), form.end(), [](Symbol symbol) { return symbol.is_terminal(); });
}

std::vector<GrowingNode> growing_tree(const Grammar& grammar, Symbol root,
                                      const std::vector<Rewrite>& steps) {
    // Nodes are numbered as they are made, so siblings are neighbours.
    std::vector<GrowingNode> made{{root}};
    std::vector<std::uint32_t> first_child{0};
    std::vector<std::uint32_t> leaves{0};
    for (const auto& [rule, position] : steps) {
        const Form& right = grammar.rules()[rule].right;
        const auto first = static_cast<std::uint32_t>(made.size());
        made[leaves[position]].children = static_cast<std::uint32_t>(right.size());
        first_child[leaves[position]] = first;
        for (const Symbol symbol : right) made.push_back({symbol});
        first_child.resize(made.size());
        const auto children = leaves.insert(leaves.erase(leaves.begin() + position), right.size(), 0);
        std::iota(children, children + static_cast<std::ptrdiff_t>(right.size()), first);
    }

    std::vector<GrowingNode> preorder;
    for (std::vector<std::uint32_t> pending{0}; !pending.empty();) {
        const std::uint32_t node = pending.back();
        pending.pop_back();
        preorder.push_back(made[node]);
        for (std::uint32_t i = made[node].children.value_or(0); i-- > 0;)
            pending.push_back(first_child[node] + i);
    }
    return preorder;
}

} // namespace derivo
