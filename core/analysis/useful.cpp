#include "analysis/useful.hpp"

#include <algorithm>
#include <utility>

#include "analysis/generating.hpp"
#include "analysis/reachable.hpp"

namespace derivo {
namespace {

ContextFreeGrammar with_only(const std::vector<bool>& kept, const ContextFreeGrammar& grammar) {
    std::vector<Production> rules;
    for (RuleIndex rule = 0; rule < kept.size(); ++rule) {
        if (kept[rule]) rules.push_back(grammar.rules()[rule]);
    }
    return {grammar.vocabulary(), grammar.start(), std::move(rules)};
}

} // namespace

std::vector<bool> useful_rules(const ContextFreeGrammar& grammar) {
    const Marking generating = generating_variables(grammar);
    std::vector<bool> useful;
    for (const Production& rule : grammar.rules()) {
        useful.push_back(std::all_of(rule.body.begin(), rule.body.end(), [&](Symbol symbol) {
            return symbol.is_terminal() || generating.contains(symbol);
        }));
    }
    const Marking reachable = reachable_variables(with_only(useful, grammar));
    for (RuleIndex rule = 0; rule < useful.size(); ++rule) {
        if (!reachable.contains(grammar.rules()[rule].head)) useful[rule] = false;
    }
    return useful;
}

ContextFreeGrammar useful_part(const ContextFreeGrammar& grammar) {
    return with_only(useful_rules(grammar), grammar);
}

} // namespace derivo
