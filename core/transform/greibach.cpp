#include "transform/greibach.hpp"

#include <string>
#include <utility>

#include "grammar/limits.hpp"
#include "transform/clean_again.hpp"
#include "transform/left_corner.hpp"
#include "transform/left_recursion.hpp"
#include "transform/substitute.hpp"
#include "transform/terminals.hpp"
#include "transform/variable_order.hpp"

namespace derivo {
namespace {

/// Greibach form has no place for the λ rule of the other style.
constexpr LeftRecursionStyle greibach_style = LeftRecursionStyle::without_empty;

bool starts_from_chomsky(const Builder& builder) {
    return builder.options().greibach_method == GreibachMethod::from_chomsky;
}

/// Reaches the form that the method starts from, in one step if the grammar has it. False if no rule is left.
bool prepare_for_greibach(Builder& builder) {
    const bool from_chomsky = starts_from_chomsky(builder);
    Builder untouched = builder;
    const ContextFreeGrammar given = builder.grammar();
    run_stages(from_chomsky ? chomsky_pipeline() : well_formed_pipeline(), builder);
    const ContextFreeGrammar prepared = builder.grammar();
    if (prepared.rules().empty()) return false;
    if (prepared.rules() == given.rules()) {
        builder = std::move(untouched);
        builder.begin("starting-form"_code);
        builder.if_idle(from_chomsky ? "already-chomsky"_code : "already-well-formed"_code);
    }
    return true;
}

/// Group 1 begins with a terminal, group 2 with a later variable and group 3 with an earlier one.
void sort_into_groups(Builder& builder, const ContextFreeGrammar& grammar,
                      const ByVariable<std::size_t>& rank) {
    std::vector<Step> groups{
        {.code = "group-one"_code}, {.code = "group-two"_code}, {.code = "group-three"_code}};
    for (const Production& rule : grammar.rules()) {
        const int group = !begins_with_variable(rule)                       ? 0
                          : rank[rule.body[0].variable()] > rank[rule.head] ? 1
                                                                            : 2;
        groups[group].because.push_back(rule);
    }
    for (Step& group : groups) {
        if (!group.because.empty()) builder.apply(std::move(group));
    }
}

void lead_with_terminals_by_order(Builder& builder) {
    const bool from_chomsky = starts_from_chomsky(builder);
    Rewriter rewriter(builder, Rewriter::EmptyRules::set_aside);
    if (!from_chomsky) {
        builder.begin("direct-recursion"_code);
        for (const Variable head : written_order(builder.grammar()))
            remove_direct_recursion(rewriter, head, greibach_style);
        builder.if_idle("no-direct-recursion"_code);
    }

    builder.begin(from_chomsky ? "variable-order"_code : "order-and-groups"_code);
    const ContextFreeGrammar grammar = builder.grammar();
    const std::vector<Variable> order =
        rearranged(suggested_order(grammar, from_chomsky), builder.options().order, grammar.vocabulary());
    const auto rank = ranks_in(order, grammar.variables().size());
    builder.apply({.code = "variables-ordered"_code, .symbols = {order.begin(), order.end()}});
    if (!from_chomsky) sort_into_groups(builder, grammar, rank);

    // A body that begins with a variable has an ordered symbol second, so no new variable ever comes first.
    builder.begin(from_chomsky ? "leading-upwards"_code : "third-group"_code);
    std::vector<Variable> tails;
    for (const Variable head : order) {
        const auto earlier = [&](Variable first) {
            return rank[first] < rank[head] ? std::optional(rank[first]) : std::nullopt;
        };
        substitute_leading(rewriter, head, earlier, "earlier-substituted"_code);
        if (const auto tail = remove_direct_recursion(rewriter, head, greibach_style)) tails.push_back(*tail);
    }
    builder.if_idle("all-lead-upwards"_code);

    builder.begin(from_chomsky ? "substituting-back"_code : "second-group"_code);
    for (auto head = order.rbegin(); head != order.rend(); ++head) {
        substitute_all_leading(rewriter, *head, "leading-substituted"_code);
    }
    builder.if_idle("all-lead-with-terminals"_code);

    builder.begin("new-variables"_code);
    for (const Variable tail : tails) substitute_all_leading(rewriter, tail, "leading-substituted"_code);
}

void finish_greibach_form(Builder& builder) {
    drop_stranded(builder);
    if (!starts_from_chomsky(builder)) isolate_inner_terminals(builder);
    builder.require_fit();
}

} // namespace

void reach_greibach_form(Builder& builder) {
    if (!prepare_for_greibach(builder)) return;
    if (run_if_it_fits({lead_with_terminals_by_order, finish_greibach_form}, builder)) return;
    try {
        lead_with_terminals_by_left_corners(builder);
        finish_greibach_form(builder);
    } catch (const Refusal& refusal) {
        throw Refusal(refusal.kind, "greibach-too-large"_code,
                      {std::to_string(limits::rules.most), std::to_string(limits::grammar_size.most)});
    }
}

} // namespace derivo
