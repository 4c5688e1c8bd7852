#include "transform/fresh_start.hpp"

#include <algorithm>

#include "analysis/normal_forms.hpp"
#include "analysis/nullable.hpp"

namespace derivo {
namespace {

void add_start_above(Builder& builder, const ContextFreeGrammar& grammar, Code why) {
    std::vector<Production> uses = rules_using_start(grammar);
    if (uses.empty()) return;
    const Variable start = builder.new_start();
    builder.apply({.code = why,
                   .symbols = {start, grammar.start()},
                   .because = std::move(uses),
                   .added = {{start, {grammar.start()}}},
                   .start = start});
}

} // namespace

void fresh_start(Builder& builder) {
    builder.begin("fresh-start"_code);
    const ContextFreeGrammar grammar = builder.grammar();
    add_start_above(builder, grammar, "start-added"_code);
    builder.if_idle("start-on-no-right-side"_code, {grammar.start()});
}

void fresh_start_if_wanted(Builder& builder) {
    const TransformOptions& options = builder.options();
    if (options.fresh_start == FreshStart::if_recursive) return fresh_start(builder);

    builder.begin("fresh-start"_code);
    const ContextFreeGrammar grammar = builder.grammar();
    const Variable start = grammar.start();
    if (rules_using_start(grammar).empty()) {
        builder.if_idle("start-on-no-right-side"_code, {start});
    } else if (options.fresh_start == FreshStart::never) {
        builder.if_idle("start-kept-by-choice"_code, {start});
    } else if (options.empty_word == EmptyWord::keep && nullable_variables(grammar).contains(start)) {
        add_start_above(builder, grammar, "start-added-for-empty-word"_code);
    } else {
        builder.if_idle("start-needs-no-empty-rule"_code, {start});
    }
}

void fresh_start_by_copy(Builder& builder) {
    builder.begin("start-copy"_code);
    const ContextFreeGrammar grammar = builder.grammar();
    const Variable start = grammar.start();
    if (rules_using_start(grammar).empty()) return builder.if_idle("start-on-no-right-side"_code, {start});

    const Variable copy = builder.new_variable();
    Step copying{.code = "start-copied"_code, .symbols = {copy, start}};
    for (const RuleIndex rule : grammar.rules_of(start)) {
        copying.because.push_back(grammar.rules()[rule]);
        copying.added.push_back({copy, grammar.rules()[rule].body});
    }
    builder.apply(std::move(copying));

    const std::vector<Production> uses = rules_using_start(builder.grammar());
    Step replacing{
        .code = "start-replaced-by-copy"_code, .symbols = {copy, start}, .removed = uses, .added = uses};
    for (Production& rule : replacing.added) {
        std::replace(rule.body.begin(), rule.body.end(), Symbol(start), Symbol(copy));
    }
    builder.apply(std::move(replacing));
}

} // namespace derivo
