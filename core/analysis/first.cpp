#include "analysis/first.hpp"

#include "analysis/nullable.hpp"

namespace derivo {

bool FirstSets::add_first_of(std::span<const Symbol> symbols, LookaheadSet& into, Budget& budget) const {
    for (const Symbol symbol : symbols) {
        budget.spend(into.num_blocks());
        if (symbol.is_terminal()) {
            into.set(symbol.terminal().index);
        } else {
            into |= sets[symbol.variable()];
        }
        if (!nullable.contains(symbol)) return false;
    }
    return true;
}

FirstSets first_sets(const ContextFreeGrammar& grammar, Budget& budget) {
    FirstSets first{nullable_variables(grammar), ReasonedSets(grammar)};
    ByVariable<std::vector<ReasonedSets::Inclusion>> inclusions(grammar.variables().size());
    for (RuleIndex rule = 0; rule < grammar.rules().size(); ++rule) {
        const auto& [head, body] = grammar.rules()[rule];
        for (std::uint32_t at = 0; at < body.size(); ++at) {
            if (body[at].is_terminal()) {
                first.sets.add(head, body[at].terminal().index, {rule, at, at});
            } else {
                inclusions[body[at].variable()].push_back({head, {rule, at, at}});
            }
            if (!first.nullable.contains(body[at])) break;
        }
    }
    first.sets.spread(inclusions, budget);
    return first;
}

} // namespace derivo
