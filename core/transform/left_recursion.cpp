#include "transform/left_recursion.hpp"

#include <algorithm>

#include "analysis/nullable.hpp"
#include "transform/clean_again.hpp"
#include "transform/fresh_start.hpp"
#include "transform/left_corner.hpp"
#include "transform/left_cycles.hpp"
#include "transform/pipeline.hpp"
#include "transform/self_rules.hpp"
#include "transform/substitute.hpp"
#include "transform/variable_order.hpp"

namespace derivo {
namespace {

/// Makes all left recursion show in first symbols. False if the language turns out to be empty.
bool expose_left_recursion(Builder& builder) {
    const ContextFreeGrammar given = builder.grammar();
    if (std::any_of(given.rules().begin(), given.rules().end(),
                    [](const Production& rule) { return rule.body == Form{rule.head}; })) {
        remove_self_rules(builder);
    }
    const LeftCycles cycles = left_cycles(builder.grammar());
    if (!cycles.hidden && !cycles.circular) return true;

    builder.begin("recursion-obstacles"_code);
    const Production& rule = cycles.hidden ? *cycles.hidden : *cycles.circular;
    builder.apply({.code = cycles.hidden ? "recursion-hidden"_code : "recursion-circular"_code,
                   .symbols = {rule.head},
                   .because = {rule}});
    // A start that keeps its λ rule and stays on a right side would go on hiding recursion.
    const TransformOptions& options = builder.options();
    if (options.fresh_start == FreshStart::never && options.empty_word == EmptyWord::keep &&
        nullable_variables(given).contains(given.start())) {
        fresh_start(builder);
    }
    return run_stages(well_formed_pipeline(), builder);
}

void remove_left_recursion_by_order(Builder& builder) {
    builder.begin("left-recursion"_code);
    const ContextFreeGrammar grammar = builder.grammar();
    const LeftCycles cycles = left_cycles(grammar);
    std::vector<Variable> order =
        rearranged(written_order(grammar), builder.options().order, grammar.vocabulary());
    std::erase_if(order, [&](Variable variable) { return !cycles.recursive[variable]; });
    if (order.empty()) return builder.if_idle("no-left-recursion"_code);
    builder.apply({.code = "recursive-variables-ordered"_code, .symbols = {order.begin(), order.end()}});

    Rewriter rewriter(builder, Rewriter::EmptyRules::included);
    const auto rank = ranks_in(order, grammar.variables().size());
    for (const Variable head : order) {
        const auto earlier_on_cycle = [&](Variable first) -> std::optional<std::size_t> {
            const bool is_new = first.index >= rank.size();
            if (is_new || rank[first] >= rank[head]) return std::nullopt;
            if (cycles.component[first] != cycles.component[head]) return std::nullopt;
            return rank[first];
        };
        substitute_leading(rewriter, head, earlier_on_cycle, "earlier-substituted"_code);
        remove_direct_recursion(rewriter, head, builder.options().left_recursion);
    }
}

} // namespace

std::optional<Variable> remove_direct_recursion(Rewriter& rewriter, Variable head, LeftRecursionStyle style) {
    std::vector<Production> recursive;
    std::vector<Production> others;
    for (const Production& rule : rewriter.rules_of(head))
        (begins_with(rule, head) ? recursive : others).push_back(rule);
    if (recursive.empty()) return std::nullopt;
    if (others.empty()) {
        rewriter.apply({.code = "only-left-recursive"_code, .symbols = {head}, .removed = recursive});
        return std::nullopt;
    }

    const bool with_empty = style == LeftRecursionStyle::with_empty;
    const Variable tail =
        with_empty ? rewriter.builder().new_primed(head) : rewriter.builder().new_numbered('Z');
    Step step{.symbols = {head, tail}, .removed = recursive};
    for (const Production& rule : others) step.added.push_back({head, suffix_then(rule.body, 0, {tail})});
    if (with_empty) {
        step.code = "direct-recursion-removed-with-empty"_code;
        step.removed = rewriter.rules_of(head);
    } else {
        step.code = "direct-recursion-removed"_code;
        step.because = others;
        for (const Production& rule : recursive) step.added.push_back({tail, suffix_then(rule.body, 1)});
    }
    for (const Production& rule : recursive) step.added.push_back({tail, suffix_then(rule.body, 1, {tail})});
    if (with_empty) step.added.push_back({tail, {}});
    rewriter.apply(std::move(step));
    return tail;
}

void remove_left_recursion(Builder& builder) {
    if (!expose_left_recursion(builder) || run_if_it_fits({remove_left_recursion_by_order}, builder)) return;
    if (run_stages(well_formed_pipeline(), builder))
        run_stages({lead_with_terminals_by_left_corners, drop_stranded}, builder);
}

} // namespace derivo
