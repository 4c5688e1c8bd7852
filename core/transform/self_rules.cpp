#include "transform/self_rules.hpp"

namespace derivo {

void remove_self_rules(Builder& builder) {
    builder.begin("self-rules"_code);
    const ContextFreeGrammar grammar = builder.grammar();
    Step step{.code = "self-rules-removed"_code};
    for (const Production& rule : grammar.rules()) {
        if (!rule.is_unit() || rule.body[0] != rule.head) continue;
        step.symbols.emplace_back(rule.head);
        step.removed.push_back(rule);
    }
    if (!step.removed.empty()) builder.apply(std::move(step));
    builder.if_idle("no-self-rules"_code);
}

} // namespace derivo
