#include "analysis/follow.hpp"

#include <map>

#include "analysis/reachable.hpp"

namespace derivo {

ReasonedSets follow_sets(const ContextFreeGrammar& grammar, const FirstSets& first, Budget& budget) {
    ReasonedSets follow(grammar);
    follow.add(grammar.start(), end_of_input(grammar), {Marking::no_rule, 0, 0});

    const Marking reachable = reachable_variables(grammar);
    ByVariable<std::vector<ReasonedSets::Inclusion>> inclusions(grammar.variables().size());
    for (RuleIndex rule = 0; rule < grammar.rules().size(); ++rule) {
        const auto& [head, body] = grammar.rules()[rule];
        if (!reachable.contains(head)) continue;

        // Going leftwards: FIRST of the rest of the body, and the nearest place that gives each member.
        std::map<Lookahead, std::uint32_t> rest;
        bool rest_is_nullable = true;
        const auto length = static_cast<std::uint32_t>(body.size());
        for (std::uint32_t at = length; at-- > 0;) {
            if (body[at].is_terminal()) {
                rest = {{body[at].terminal().index, at}};
                rest_is_nullable = false;
                continue;
            }
            const Variable variable = body[at].variable();
            budget.spend(1 + 16 * (rest.size() + first.sets.members(variable).size()));
            for (const auto& [lookahead, from] : rest) follow.add(variable, lookahead, {rule, at, from});
            if (rest_is_nullable) inclusions[head].push_back({variable, {rule, at, length}});
            if (!first.nullable.contains(variable)) {
                rest.clear();
                rest_is_nullable = false;
            }
            for (const auto& member : first.sets.members(variable)) rest[member.lookahead] = at;
        }
    }
    follow.spread(inclusions, budget);
    return follow;
}

} // namespace derivo
