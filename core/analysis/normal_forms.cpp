#include "analysis/normal_forms.hpp"

#include <algorithm>

namespace derivo {

std::vector<Production> rules_using_start(const ContextFreeGrammar& grammar) {
    std::vector<Production> rules;
    for (const Production& rule : grammar.rules()) {
        if (std::count(rule.body.begin(), rule.body.end(), grammar.start()) > 0) rules.push_back(rule);
    }
    return rules;
}

bool is_chomsky_form(const ContextFreeGrammar& grammar) {
    return std::all_of(grammar.rules().begin(), grammar.rules().end(), [&](const Production& rule) {
        const Form& body = rule.body;
        if (body.empty()) return rule.head == grammar.start() && rules_using_start(grammar).empty();
        if (body.size() == 1) return body[0].is_terminal();
        return body.size() == 2 && body[0].is_variable() && body[1].is_variable();
    });
}

} // namespace derivo
