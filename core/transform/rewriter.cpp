#include "transform/rewriter.hpp"

#include <boost/unordered/unordered_flat_set.hpp>

namespace derivo {
namespace {

constexpr Limit working_size{2'500'000, "working-too-long"_code};

} // namespace

Rewriter::Rewriter(Builder& builder, EmptyRules empty_rules) : builder_(builder) {
    const ContextFreeGrammar grammar = builder.grammar();
    rules_.resize(grammar.variables().size());
    for (const Production& rule : grammar.rules()) {
        if (empty_rules == EmptyRules::included || !rule.body.empty()) add(rule);
    }
}

void Rewriter::add(const Production& rule) {
    if (rule.head.index >= rules_.size()) rules_.resize(rule.head.index + 1);
    rules_[rule.head.index].push_back(rule);
}

void Rewriter::apply(Step step) {
    for (const std::vector<Production>* rules : {&step.because, &step.removed, &step.added}) {
        for (const Production& rule : *rules) symbols_in_steps_ += 1 + rule.body.size();
    }
    working_size.check(symbols_in_steps_);
    builder_.apply(std::move(step));

    const Step& done = builder_.steps().back();
    const boost::unordered_flat_set<Production> removed(done.removed.begin(), done.removed.end());
    for (std::size_t i = 0; i < done.removed.size(); ++i) {
        const Variable head = done.removed[i].head;
        if (i > 0 && done.removed[i - 1].head == head) continue;
        builder_.budget().spend(rules_of(head).size());
        std::erase_if(rules_[head.index], [&](const Production& rule) { return removed.contains(rule); });
    }
    for (const Production& rule : done.added) add(rule);
}

} // namespace derivo
