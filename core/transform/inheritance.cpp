#include "transform/inheritance.hpp"

#include <boost/unordered/unordered_flat_map.hpp>
#include <utility>

#include "grammar/limits.hpp"

namespace derivo {
namespace {

/// The rules to copy, grouped by equal bodies.
std::vector<std::vector<RuleIndex>> rules_by_body(const ContextFreeGrammar& grammar, EmptyBodies empty) {
    std::vector<std::vector<RuleIndex>> groups;
    boost::unordered_flat_map<Form, std::size_t> group_of;
    for (RuleIndex index = 0; index < grammar.rules().size(); ++index) {
        const Production& rule = grammar.rules()[index];
        if (rule.is_unit() || (rule.body.empty() && empty == EmptyBodies::skipped)) continue;
        const auto [entry, is_new] = group_of.try_emplace(rule.body, groups.size());
        if (is_new) groups.emplace_back();
        groups[entry->second].push_back(index);
    }
    return groups;
}

void inherit(Inheritance& inheritance, Variable heir, RuleIndex rule, const ContextFreeGrammar& grammar) {
    inheritance.rules[heir].push_back(rule);
    ++inheritance.count;
    inheritance.size += 1 + grammar.rules()[rule].body.size();
}

} // namespace

bool Inheritance::within_limits() const {
    return count <= limits::rules.most && size <= limits::grammar_size.most;
}

Inheritance inheritance_of_all(const ContextFreeGrammar& grammar, EmptyBodies empty, Budget& budget) {
    const std::size_t variables = grammar.variables().size();
    ByVariable<std::vector<Variable>> renamed_from(variables);
    for (const Production& rule : grammar.rules()) {
        if (rule.is_unit()) renamed_from[rule.body[0].variable()].push_back(rule.head);
    }

    Inheritance inheritance{ByVariable<std::vector<RuleIndex>>(variables)};
    ByVariable<std::size_t> visited_in(variables);
    std::size_t search = 0;
    for (const std::vector<RuleIndex>& owners : rules_by_body(grammar, empty)) {
        ++search;
        std::vector<std::pair<Variable, RuleIndex>> holders;
        for (const RuleIndex rule : owners) {
            holders.emplace_back(grammar.rules()[rule].head, rule);
            visited_in[grammar.rules()[rule].head] = search;
        }
        for (std::size_t i = 0; i < holders.size(); ++i) {
            const auto [holder, rule] = holders[i];
            budget.spend(renamed_from[holder].size());
            for (const Variable heir : renamed_from[holder]) {
                if (std::exchange(visited_in[heir], search) == search) continue;
                holders.emplace_back(heir, rule);
                inherit(inheritance, heir, rule, grammar);
            }
        }
        if (!inheritance.within_limits()) break;
    }
    return inheritance;
}

Inheritance inheritance_of(const ByVariable<bool>& heirs, const ContextFreeGrammar& grammar,
                           EmptyBodies empty, Budget& budget) {
    const std::vector<std::vector<RuleIndex>> groups = rules_by_body(grammar, empty);
    ByVariable<std::vector<std::pair<std::size_t, RuleIndex>>> bodies(heirs.size());
    for (std::size_t body = 0; body < groups.size(); ++body) {
        for (const RuleIndex rule : groups[body]) bodies[grammar.rules()[rule].head].emplace_back(body, rule);
    }

    Inheritance inheritance{ByVariable<std::vector<RuleIndex>>(heirs.size())};
    ByVariable<std::size_t> visited_in(heirs.size());
    std::vector<std::size_t> body_seen_in(groups.size());
    std::size_t search = 0;
    for (const Variable heir : grammar.variables()) {
        if (!heirs[heir] || !inheritance.within_limits()) continue;
        visited_in[heir] = ++search;
        std::vector<Variable> closure{heir};
        for (std::size_t i = 0; i < closure.size(); ++i) {
            const Variable member = closure[i];
            budget.spend(grammar.rules_of(member).size());
            for (const auto& [body, rule] : bodies[member]) {
                const bool is_new = std::exchange(body_seen_in[body], search) != search;
                if (is_new && member != heir) inherit(inheritance, heir, rule, grammar);
            }
            for (const RuleIndex rule : grammar.rules_of(member)) {
                if (!grammar.rules()[rule].is_unit()) continue;
                const Variable next = grammar.rules()[rule].body[0].variable();
                if (std::exchange(visited_in[next], search) != search) closure.push_back(next);
            }
        }
    }
    return inheritance;
}

} // namespace derivo
