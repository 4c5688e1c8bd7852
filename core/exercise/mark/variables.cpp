#include "exercise/mark/variables.hpp"

#include <algorithm>
#include <optional>
#include <vector>

#include "analysis/generating.hpp"
#include "analysis/nullable.hpp"
#include "analysis/reachable.hpp"
#include "exercise/mark/typed_set.hpp"

namespace derivo::exercise {
namespace {

/// Whether some rule would mark the variable, were the student's other variables right.
bool own_variables_give(Variable variable, Kind kind, const ContextFreeGrammar& grammar, Members others) {
    others[variable.index] = false;
    const auto marked = [&](Symbol symbol) -> bool {
        return symbol.is_terminal() ? kind == Kind::generating : others[symbol.variable().index];
    };
    return std::any_of(grammar.rules().begin(), grammar.rules().end(), [&](const Production& rule) {
        if (kind == Kind::reachable)
            return marked(rule.head) && std::count(rule.body.begin(), rule.body.end(), variable) > 0;
        return rule.head == variable && std::all_of(rule.body.begin(), rule.body.end(), marked);
    });
}

/// The earliest, whose reason the student therefore has.
std::optional<Feedback> first_missing_variable(const Marking& wanted, const ContextFreeGrammar& grammar,
                                               const Members& members) {
    for (const std::vector<Variable>& round : wanted.rounds) {
        for (const Variable variable : round) {
            if (members[variable.index]) continue;
            const RuleIndex rule = wanted.rule_of[variable];
            const Names name{grammar.vocabulary().name(variable)};
            Feedback fault{{"variable-missing"_code}, {{"variable-start"_code, {}, name}}};
            if (rule == Marking::no_rule) return fault;
            fault.hints = {
                {.code = "variable-round"_code, .numbers = {wanted.round_of[variable]}},
                {.code = "variable-rule"_code, .symbols = name, .rule = named_rule(grammar, rule)}};
            return fault;
        }
    }
    return std::nullopt;
}

} // namespace

Marking wanted_variables(Kind kind, const ContextFreeGrammar& grammar) {
    if (kind == Kind::reachable) return reachable_variables(grammar);
    return kind == Kind::nullable ? nullable_variables(grammar) : generating_variables(grammar);
}

Mark mark_variables(Kind kind, const ContextFreeGrammar& grammar, std::string_view answer, Budget& budget) {
    const TypedSet typed =
        SetReader(names_of(grammar.variables(), grammar.vocabulary())).read(answer, budget);
    if (!typed.unknown.empty()) return mark_of({unknown_member(typed, {})});

    const Marking wanted = wanted_variables(kind, grammar);
    Code why = kind == Kind::nullable ? "variable-not-nullable"_code : "variable-not-generating"_code;
    if (kind == Kind::reachable) why = "variable-not-reachable"_code;
    std::vector<Feedback> faults;
    for (const Variable variable : grammar.variables()) {
        if (!typed.members[variable.index] || wanted.contains(variable)) continue;
        const Names name{grammar.vocabulary().name(variable)};
        faults.push_back({{"variable-extra"_code, {}, name},
                          {{why, {}, name}},
                          own_variables_give(variable, kind, grammar, typed.members)});
    }
    if (const auto missing = first_missing_variable(wanted, grammar, typed.members))
        faults.push_back(*missing);
    return mark_of(faults);
}

std::string solve_variables(Kind kind, const ContextFreeGrammar& grammar) {
    const Marking wanted = wanted_variables(kind, grammar);
    Members members;
    for (const Variable variable : grammar.variables()) members.push_back(wanted.contains(variable));
    return SetReader(names_of(grammar.variables(), grammar.vocabulary())).write(members);
}

} // namespace derivo::exercise
