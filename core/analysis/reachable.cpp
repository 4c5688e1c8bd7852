#include "analysis/reachable.hpp"

namespace derivo {

Marking reachable_variables(const ContextFreeGrammar& grammar) {
    Marking marking(grammar.variables().size());
    marking.mark(grammar.start(), 1, Marking::no_rule);
    for (std::uint32_t round = 1; round <= marking.rounds.size(); ++round) {
        const std::vector<Variable> heads = marking.rounds.back();
        for (const Variable head : heads) {
            for (const RuleIndex rule : grammar.rules_of(head)) {
                for (const Symbol symbol : grammar.rules()[rule].body) {
                    if (symbol.is_variable()) marking.mark(symbol.variable(), round + 1, rule);
                }
            }
        }
    }
    return marking;
}

} // namespace derivo
