#include "analysis/hierarchy.hpp"

#include <algorithm>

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

} // namespace

GrammarType type_of(const Grammar& grammar) {
    const auto every_rule = [&](const auto& holds) {
        return std::all_of(grammar.rules().begin(), grammar.rules().end(), holds);
    };
    if (every_rule(is_context_free)) {
        return every_rule(is_right_linear) || every_rule(is_left_linear) ? GrammarType::regular
                                                                         : GrammarType::context_free;
    }

    const Symbol start = grammar.start();
    const Rule erasing_start{{start}, {}};
    const bool may_erase_start = every_rule(
        [&](const Rule& rule) { return std::count(rule.right.begin(), rule.right.end(), start) == 0; });
    const bool never_shrinks = every_rule([&](const Rule& rule) {
        return rule.left.size() <= rule.right.size() || (may_erase_start && rule == erasing_start);
    });
    return never_shrinks ? GrammarType::context_sensitive : GrammarType::unrestricted;
}

} // namespace derivo
