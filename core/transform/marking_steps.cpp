#include "transform/marking_steps.hpp"

namespace derivo {

void record_rounds(Builder& builder, const ContextFreeGrammar& grammar, const Marking& marking, Code first,
                   Code later) {
    std::vector<bool> cited(grammar.rules().size());
    for (std::uint32_t round = 1; round <= marking.rounds.size(); ++round) {
        Step step{.code = round == 1 ? first : later, .round = round};
        for (const Variable variable : marking.rounds[round - 1]) {
            step.symbols.emplace_back(variable);
            const RuleIndex rule = marking.rule_of[variable];
            if (rule == Marking::no_rule || cited[rule]) continue;
            cited[rule] = true;
            step.because.push_back(grammar.rules()[rule]);
        }
        builder.apply(std::move(step));
    }
}

Step removal_of_unmarked(const ContextFreeGrammar& grammar, const Marking& marking, Code why) {
    Step step{.code = why};
    ByVariable<bool> mentioned(grammar.variables().size());
    for (const Production& rule : grammar.rules()) {
        mentioned[rule.head] = true;
        bool all_marked = marking.contains(rule.head);
        for (const Symbol symbol : rule.body) {
            if (symbol.is_terminal()) continue;
            mentioned[symbol.variable()] = true;
            all_marked = all_marked && marking.contains(symbol);
        }
        if (!all_marked) step.removed.push_back(rule);
    }
    for (const Variable variable : grammar.variables()) {
        if (mentioned[variable] && !marking.contains(variable)) step.symbols.emplace_back(variable);
    }
    return step;
}

} // namespace derivo
