#include "exercise/make/given.hpp"

#include <algorithm>
#include <vector>

#include "analysis/generating.hpp"
#include "analysis/normal_forms.hpp"
#include "analysis/useful.hpp"
#include "exercise/mark/form.hpp"
#include "exercise/mark/short_answers.hpp"
#include "language/ambiguity/ambiguity.hpp"
#include "parse/recogniser.hpp"

namespace derivo::exercise {
namespace {

void require_small(const Grammar& grammar) {
    limits::exercise_rules.check(grammar.rules().size());
    limits::exercise_symbols.check(grammar.vocabulary().variables().size());
    limits::exercise_symbols.check(grammar.vocabulary().terminals().size());
    for (const auto& [left, right] : grammar.rules())
        limits::exercise_body.check(std::max(left.size(), right.size()));
}

/// Drops the variables that no rule mentions. Terminals keep their numbers, which the word relies on.
Grammar with_used_variables(const ContextFreeGrammar& grammar) {
    const Vocabulary& old = grammar.vocabulary();
    Vocabulary vocabulary;
    for (const Terminal terminal : grammar.terminals()) vocabulary.add_terminal(old.name(terminal));
    const Variable start = vocabulary.add_variable(old.name(grammar.start()));
    for (const Production& rule : grammar.rules()) vocabulary.add_variable(old.name(rule.head));
    std::vector<Rule> rules;
    for (const auto& [head, body] : grammar.rules()) {
        rules.push_back({{vocabulary.add_variable(old.name(head))}, body});
        for (Symbol& symbol : rules.back().right) {
            if (symbol.is_variable()) symbol = vocabulary.add_variable(old.name(symbol));
        }
    }
    return {vocabulary, start, rules};
}

} // namespace

void require_sound(const Exercise& exercise, Budget& budget) {
    const Kind kind = exercise.kind;
    if (!exercise.grammar || kind == Kind::write_grammar || is_transformation(kind)) return;
    require_small(*exercise.grammar);
    if (!has_word(kind)) return;
    (kind == Kind::derive ? limits::exercise_derived_word : limits::exercise_table_word)
        .check(exercise.word.size());

    const ContextFreeGrammar grammar = as_context_free(*exercise.grammar);
    if (kind == Kind::cyk && exercise.word.empty()) throw Refusal::invalid("exercise-needs-word"_code);
    if (kind == Kind::cyk && !is_chomsky_form(grammar)) throw Refusal::invalid("exercise-needs-chomsky"_code);
    if (kind == Kind::derive && !Recogniser(grammar).accepts(exercise.word, Algorithm::automatic, budget))
        throw Refusal::invalid("exercise-word-outside"_code);
}

Exercise fitted(Exercise exercise, Budget& budget) {
    const Kind kind = exercise.kind;
    if (kind == Kind::pumping && exercise.set_builder) {
        const SetBuilder language = read_set_builder(*exercise.set_builder);
        const bool refutable =
            solve_pumping(language, exercise.lemma, PumpingSide::refuter, budget).has_value();
        exercise.side = refutable ? PumpingSide::refuter : PumpingSide::defender;
    }
    if (exercise.grammar && kind != Kind::type) {
        const ContextFreeGrammar grammar = as_context_free(*exercise.grammar);
        const bool needs_words = kind == Kind::cyk || kind == Kind::first_follow || is_transformation(kind);
        if (needs_words && !generating_variables(grammar).contains(grammar.start()))
            throw Refusal::invalid("exercise-empty-language"_code);
        if (is_transformation(kind)) require_small(*exercise.grammar);
        if (is_transformation(kind) && !form_fault(kind, grammar, budget))
            throw Refusal::invalid("exercise-already-done"_code);
        if (kind == Kind::ambiguous_word && !ambiguity(grammar, {}, budget).witness)
            throw Refusal::invalid("exercise-no-ambiguity"_code);
        if (kind == Kind::cyk && !is_chomsky_form(grammar))
            exercise.grammar =
                with_used_variables(brought_to(Kind::chomsky, grammar, EmptyWord::drop, budget));
        if (kind == Kind::first_follow) exercise.grammar = with_used_variables(useful_part(grammar));
    }
    require_sound(exercise, budget);
    return exercise;
}

} // namespace derivo::exercise
