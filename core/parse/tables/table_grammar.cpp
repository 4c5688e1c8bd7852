#include "parse/tables/table_grammar.hpp"

#include <utility>

#include "analysis/follow.hpp"
#include "analysis/useful.hpp"

namespace derivo {

TableGrammar table_grammar(const ContextFreeGrammar& grammar, Budget& budget) {
    const std::vector<bool> is_useful = useful_rules(grammar);
    std::vector<RuleIndex> kept;
    std::vector<Production> rules;
    for (RuleIndex rule = 0; rule < grammar.rules().size(); ++rule) {
        budget.spend(1 + grammar.rules()[rule].body.size());
        if (!is_useful[rule]) continue;
        kept.push_back(rule);
        rules.push_back(grammar.rules()[rule]);
    }

    ContextFreeGrammar useful(grammar.vocabulary(), grammar.start(), std::move(rules));
    FirstSets first = first_sets(useful, budget);
    ReasonedSets follow = follow_sets(useful, first, budget);
    return {std::move(useful), std::move(kept), std::move(first), std::move(follow)};
}

} // namespace derivo
