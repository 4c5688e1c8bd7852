#include "analysis/hierarchy.hpp"

#include <algorithm>

#include "analysis/context.hpp"

namespace derivo {
namespace {

bool ends_derivation(const Form& right) {
    return right.empty() || (right.size() == 1 && right[0].is_terminal());
}

bool is_right_linear(const Rule& rule) {
    const Form& right = rule.right;
    return ends_derivation(right) || (right.size() == 2 && right[0].is_terminal() && right[1].is_variable());
}

bool is_left_linear(const Rule& rule) {
    const Form& right = rule.right;
    return ends_derivation(right) || (right.size() == 2 && right[0].is_variable() && right[1].is_terminal());
}

bool has_shape(RuleShape shape, const Rule& rule) {
    if (shape == RuleShape::non_shrinking) return rule.left.size() <= rule.right.size();
    if (shape == RuleShape::in_context)
        return rule.left.size() <= rule.right.size() && rewritten_variable(rule).has_value();
    if (shape == RuleShape::context_free) return is_context_free(rule);
    return is_context_free(rule) &&
           (shape == RuleShape::right_linear ? is_right_linear(rule) : is_left_linear(rule));
}

} // namespace

std::optional<RuleIndex> first_rule_without(RuleShape shape, const Grammar& grammar) {
    const std::vector<Rule>& rules = grammar.rules();
    const Symbol start = grammar.start();
    const Rule erasing_start{{start}, {}};
    const bool may_erase_start = std::none_of(rules.begin(), rules.end(), [&](const Rule& rule) {
        return std::count(rule.right.begin(), rule.right.end(), start) > 0;
    });
    for (RuleIndex rule = 0; rule < rules.size(); ++rule) {
        if (!has_shape(shape, rules[rule]) && !(may_erase_start && rules[rule] == erasing_start)) return rule;
    }
    return std::nullopt;
}

GrammarType type_of(const Grammar& grammar, RuleShape type_one) {
    const auto all_are = [&](RuleShape shape) { return !first_rule_without(shape, grammar); };
    if (all_are(RuleShape::right_linear) || all_are(RuleShape::left_linear)) return GrammarType::regular;
    if (all_are(RuleShape::context_free)) return GrammarType::context_free;
    return all_are(type_one) ? GrammarType::context_sensitive : GrammarType::unrestricted;
}

} // namespace derivo
