#include "parse/tables/table_grammar.hpp"

#include <algorithm>
#include <utility>

#include "analysis/follow.hpp"
#include "analysis/generating.hpp"
#include "analysis/reachable.hpp"

namespace derivo {
namespace {

ContextFreeGrammar with_only_rules(const ContextFreeGrammar& grammar, const std::vector<RuleIndex>& kept) {
    std::vector<Production> rules;
    rules.reserve(kept.size());
    for (const RuleIndex rule : kept) rules.push_back(grammar.rules()[rule]);
    return {grammar.vocabulary(), grammar.start(), std::move(rules)};
}

} // namespace

TableGrammar table_grammar(const ContextFreeGrammar& grammar, Budget& budget) {
    const Marking generating = generating_variables(grammar);
    const auto generates = [&](Symbol symbol) { return symbol.is_terminal() || generating.contains(symbol); };
    std::vector<RuleIndex> kept;
    for (RuleIndex rule = 0; rule < grammar.rules().size(); ++rule) {
        const Form& body = grammar.rules()[rule].body;
        budget.spend(1 + body.size());
        if (std::all_of(body.begin(), body.end(), generates)) kept.push_back(rule);
    }
    const Marking reachable = reachable_variables(with_only_rules(grammar, kept));
    std::erase_if(kept, [&](RuleIndex rule) { return !reachable.contains(grammar.rules()[rule].head); });

    ContextFreeGrammar useful = with_only_rules(grammar, kept);
    FirstSets first = first_sets(useful, budget);
    ReasonedSets follow = follow_sets(useful, first, budget);
    return {std::move(useful), std::move(kept), std::move(first), std::move(follow)};
}

} // namespace derivo
