#include "analysis/marking.hpp"

#include <algorithm>

namespace derivo {

void Marking::mark(Variable variable, std::uint32_t round, RuleIndex rule) {
    if (contains(variable)) return;
    rounds.resize(round);
    rounds.back().push_back(variable);
    round_of[variable] = round;
    rule_of[variable] = rule;
}

Marking mark_heads(const ContextFreeGrammar& grammar, Terminals terminals) {
    const std::vector<Production>& rules = grammar.rules();
    std::vector<std::size_t> unmarked(rules.size());
    ByVariable<std::vector<RuleIndex>> occurrences(grammar.variables().size());
    std::vector<RuleIndex> ready;
    for (RuleIndex rule = 0; rule < rules.size(); ++rule) {
        for (const Symbol symbol : rules[rule].body) {
            if (symbol.is_variable()) occurrences[symbol.variable()].push_back(rule);
            if (symbol.is_variable() || terminals == Terminals::unmarked) ++unmarked[rule];
        }
        if (unmarked[rule] == 0) ready.push_back(rule);
    }

    Marking marking(grammar.variables().size());
    for (std::uint32_t round = 1;; ++round) {
        for (const RuleIndex rule : ready) marking.mark(rules[rule].head, round, rule);
        if (marking.rounds.size() < round) return marking;

        ready.clear();
        for (const Variable variable : marking.rounds.back()) {
            for (const RuleIndex rule : occurrences[variable]) {
                if (--unmarked[rule] == 0) ready.push_back(rule);
            }
        }
        std::sort(ready.begin(), ready.end());
    }
}

} // namespace derivo
