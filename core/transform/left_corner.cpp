#include "transform/left_corner.hpp"

#include <utility>

#include "transform/substitute.hpp"

namespace derivo {
namespace {

/// The start and the variables that come after a first symbol. No other is left on a right side.
ByVariable<bool> corner_goals(const ContextFreeGrammar& grammar) {
    ByVariable<bool> goals(grammar.variables().size());
    goals[grammar.start()] = true;
    for (const Production& rule : grammar.rules()) {
        for (std::size_t i = 1; i < rule.body.size(); ++i) {
            if (rule.body[i].is_variable()) goals[rule.body[i].variable()] = true;
        }
    }
    return goals;
}

/// Rewrites one A, and returns its new variables [A/B].
std::vector<Variable> climb_to(Rewriter& rewriter, const ContextFreeGrammar& grammar, Variable goal) {
    Step step{.code = "left-corners-named"_code, .symbols = {goal}};
    std::vector<Variable> corners;
    std::vector<Variable> rests;
    boost::unordered_flat_map<Symbol, Variable> rest_after;
    std::uint64_t size = 0;
    const auto add_rules_of = [&](Variable head, const Form& then) {
        for (const RuleIndex index : grammar.rules_of(head)) {
            const Production& rule = grammar.rules()[index];
            if (rule.body.empty()) continue;
            const Symbol first = rule.body[0];
            if (first.is_variable() && !rest_after.contains(first)) {
                corners.push_back(first.variable());
                rests.push_back(rewriter.builder().new_numbered('Z'));
                rest_after.emplace(first, rests.back());
            }
            step.added.push_back(first.is_terminal()
                                     ? Production{goal, suffix_then(rule.body, 0, then)}
                                     : Production{rest_after.at(first), suffix_then(rule.body, 1, then)});
            size += rule.body.size();
            rewriter.builder().require_room(step.added.size(), size);
        }
    };
    add_rules_of(goal, {});
    for (std::size_t i = 0; i < corners.size(); ++i) add_rules_of(corners[i], {rests[i]});
    if (corners.empty()) return {};

    step.symbols.insert(step.symbols.end(), corners.begin(), corners.end());
    for (const Production& rule : rewriter.rules_of(goal)) {
        if (begins_with_variable(rule)) step.removed.push_back(rule);
    }
    rewriter.apply(std::move(step));
    return rests;
}

} // namespace

bool run_if_it_fits(const Pipeline& method, Builder& builder) {
    Builder untouched = builder;
    try {
        run_stages(method, builder);
        builder.require_fit();
        return true;
    } catch (const Refusal& refusal) {
        if (refusal.kind != Refusal::Kind::limit) throw;
    }
    builder = std::move(untouched);
    return false;
}

void lead_with_terminals_by_left_corners(Builder& builder) {
    builder.begin("left-corners"_code);
    builder.apply({.code = "textbook-too-large"_code});
    const ContextFreeGrammar grammar = builder.grammar();
    const ByVariable<bool> goals = corner_goals(grammar);
    Rewriter rewriter(builder, Rewriter::EmptyRules::set_aside);
    std::vector<Variable> rests;
    for (const Variable goal : grammar.variables()) {
        if (!goals[goal]) continue;
        for (const Variable rest : climb_to(rewriter, grammar, goal)) rests.push_back(rest);
    }

    builder.begin("new-variables"_code);
    for (const Variable rest : rests) substitute_all_leading(rewriter, rest, "leading-substituted"_code);
}

} // namespace derivo
