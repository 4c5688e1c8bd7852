#include "exercise/mark/form.hpp"

#include <string>
#include <utility>
#include <vector>

#include "analysis/breach.hpp"
#include "analysis/normal_forms.hpp"
#include "analysis/recursion.hpp"
#include "language/compare/compare.hpp"
#include "transform/greibach.hpp"
#include "transform/left_recursion.hpp"
#include "transform/pipeline.hpp"
#include "transform/unit_rules.hpp"

namespace derivo::exercise {
namespace {

Remark breach_remark(const Breach& breach, const ContextFreeGrammar& grammar) {
    return {.code = breach.reason,
            .symbols = {grammar.vocabulary().name(breach.symbol)},
            .rule = named_rule(grammar, breach.rule)};
}

std::optional<Remark> left_recursion_fault(const ContextFreeGrammar& grammar) {
    const Recursion found = recursion(RecursionKind::left, grammar, 1);
    if (found.variables.empty()) return std::nullopt;
    const Rule cycle{{found.variables.front()}, found.derivations.front().back().form};
    return Remark{.code = "still-left-recursive"_code, .rule = named_rule(cycle, grammar.vocabulary())};
}

/// A recursive start may keep its λ rule, but only for λ itself: otherwise nothing has been removed.
std::optional<Remark> empty_rule_fault(const ContextFreeGrammar& grammar, Budget& budget) {
    std::vector<Production> others;
    for (RuleIndex rule = 0; rule < grammar.rules().size(); ++rule) {
        const auto& [head, body] = grammar.rules()[rule];
        if (body.empty() && head != grammar.start())
            return breach_remark({rule, "breach-empty-rule"_code, head}, grammar);
        if (!body.empty()) others.push_back(grammar.rules()[rule]);
    }
    if (others.size() == grammar.rules().size() || rules_using_start(grammar).empty()) return std::nullopt;

    const ContextFreeGrammar without(grammar.vocabulary(), grammar.start(), std::move(others));
    const Comparison needed =
        compare(grammar, with_empty_word(without), {.question = Question::first_within_second}, budget);
    if (!needed.witness) return std::nullopt;
    Names word;
    for (const Terminal letter : *needed.witness) word.push_back(needed.letters[letter.index]);
    return Remark{.code = "still-erases-start"_code,
                  .word = word,
                  .rule = named_rule({{grammar.start()}, {}}, grammar.vocabulary())};
}

Pipeline pipeline_for(Kind goal) {
    if (goal == Kind::clean) return clean_pipeline();
    if (goal == Kind::remove_empty_rules) return empty_rules_pipeline();
    if (goal == Kind::remove_unit_rules) return {remove_unit_rules};
    if (goal == Kind::remove_left_recursion) return {remove_left_recursion};
    return goal == Kind::chomsky ? chomsky_pipeline() : Pipeline{reach_greibach_form};
}

} // namespace

std::optional<Remark> form_fault(Kind goal, const ContextFreeGrammar& grammar, Budget& budget) {
    if (goal == Kind::remove_left_recursion) return left_recursion_fault(grammar);
    if (goal == Kind::remove_empty_rules) return empty_rule_fault(grammar, budget);
    if (goal == Kind::remove_unit_rules) {
        for (RuleIndex rule = 0; rule < grammar.rules().size(); ++rule) {
            if (grammar.rules()[rule].is_unit())
                return breach_remark({rule, "breach-unit-rule"_code, grammar.rules()[rule].head}, grammar);
        }
        return std::nullopt;
    }
    NormalForm form = goal == Kind::chomsky ? NormalForm::chomsky : NormalForm::greibach;
    if (goal == Kind::clean) form = NormalForm::clean;
    const std::optional<Breach> breach = first_breach(form, grammar, StartOnRight::always);
    if (!breach) return std::nullopt;
    return breach_remark(*breach, grammar);
}

ContextFreeGrammar brought_to(Kind goal, const ContextFreeGrammar& grammar, EmptyWord empty_word,
                              Budget& budget) {
    return run_pipeline(pipeline_for(goal), grammar, {.empty_word = empty_word}, budget).grammar;
}

ContextFreeGrammar with_empty_word(const ContextFreeGrammar& grammar) {
    Vocabulary vocabulary = grammar.vocabulary();
    std::string name = vocabulary.name(grammar.start());
    while (vocabulary.find(name)) name += '\'';
    const Variable start = vocabulary.add_variable(name);
    std::vector<Production> rules = grammar.rules();
    rules.push_back({start, {grammar.start()}});
    rules.push_back({start, {}});
    return {std::move(vocabulary), start, std::move(rules)};
}

} // namespace derivo::exercise
