// Making an exercise, and solving one.
#include "calls/exercise.hpp"

#include <cstdint>
#include <limits>
#include <optional>
#include <string>

#include "analysis/hierarchy.hpp"
#include "analysis/useful.hpp"
#include "automata/finite/minimise.hpp"
#include "automata/finite/regular_grammar.hpp"
#include "exercise/make/generate.hpp"
#include "exercise/mark/cyk.hpp"
#include "exercise/mark/derivation.hpp"
#include "exercise/mark/earley.hpp"
#include "exercise/mark/first_follow.hpp"
#include "exercise/mark/short_answers.hpp"
#include "exercise/mark/variables.hpp"
#include "json/exercise_json.hpp"
#include "json/grammar_json.hpp"
#include "json/pumping_json.hpp"
#include "json/regular_json.hpp"
#include "language/ambiguity/ambiguity.hpp"
#include "language/words/attempt.hpp"

namespace derivo {
namespace {

Json answer_exercise(const Field& request, Budget& budget) {
    using exercise::Difficulty;
    const Field recipe = request["recipe"];
    const exercise::Kind kind = exercise_kind_from(recipe["kind"]);
    if (!recipe["seed"].present()) {
        const exercise::Exercise given = given_exercise_from(recipe, budget);
        Json json = exercise_json(given);
        if (kind != exercise::Kind::write_grammar) return json;
        // A language that cannot be read is refused now, and not when a student answers.
        (void)grammar_task_of(given, recipe, budget);
        if (recipe["hidden"].boolean_or(false)) json["shown"] = "words";
        return json;
    }
    if (recipe["generator"].natural_or(1) != exercise::generator_version)
        throw Refusal::invalid("exercise-generator"_code);
    const std::uint64_t seed = recipe["seed"].natural();
    if (seed > std::numeric_limits<std::uint32_t>::max()) throw Refusal::invalid("exercise-seed"_code);
    const auto difficulty = recipe["difficulty"].option<Difficulty>(
        {{"easy", Difficulty::easy}, {"medium", Difficulty::medium}, {"hard", Difficulty::hard}});
    return exercise_json(exercise::generate(kind, difficulty, static_cast<std::uint32_t>(seed), budget));
}

Json winning_moves_json(const std::optional<PumpingMoves>& moves) {
    if (!moves) return {};
    Json json = Json::object();
    if (moves->constant) json["constant"] = *moves->constant;
    if (moves->word) json["word"] = *moves->word;
    if (moves->split) json["split"] = cuts_json(*moves->split);
    if (moves->exponent) json["exponent"] = *moves->exponent;
    return json;
}

/// For the kinds that are about a context-free grammar, and are not answered with another.
Json worked_answer_json(const exercise::Exercise& task, const Grammar& given, Budget& budget) {
    using exercise::Kind;
    const ContextFreeGrammar grammar = as_context_free(given);
    Json json = Json::array();
    if (task.kind == Kind::cyk) return exercise::solve_cyk(grammar, task.word, budget);
    if (task.kind == Kind::earley) {
        for (const auto& set : exercise::solve_earley(grammar, task.word, budget)) {
            Json& items = json.emplace_back(Json::array());
            for (const auto& [rule, dot, origin] : set)
                items.push_back({{"rule", rule}, {"dot", dot}, {"origin", origin}});
        }
    } else if (task.kind == Kind::derive) {
        const auto steps = exercise::solve_derivation(given, task.word, task.order, budget);
        if (!steps) return {};
        for (const auto& [rule, position] : *steps) json.push_back({{"rule", rule}, {"position", position}});
    } else if (task.kind == Kind::first_follow) {
        const auto [first, follow] = exercise::solve_first_follow(grammar, budget);
        json = Json::object();
        for (const Variable variable : grammar.variables()) {
            json["first"][grammar.vocabulary().name(variable)] = first[variable.index];
            json["follow"][grammar.vocabulary().name(variable)] = follow[variable.index];
        }
    } else if (task.kind == Kind::ambiguous_word) {
        const std::optional<Word> word = ambiguity(grammar, {}, budget).witness;
        json = word ? names_json(*word, grammar.vocabulary()) : Json();
    } else {
        json = exercise::solve_variables(task.kind, grammar);
    }
    return json;
}

Json answer_solve(const Field& request, Budget& budget) {
    using exercise::Kind;
    const exercise::Exercise task = exercise_from(request["exercise"], budget);
    Json result = Json::object();
    Json& answer = result["answer"];
    if (task.kind == Kind::pumping) {
        const SetBuilder language = read_set_builder(task.set_builder.value_or(""));
        answer = winning_moves_json(exercise::solve_pumping(language, task.lemma, task.side, budget));
    } else if (task.kind == Kind::write_grammar || is_transformation(task.kind)) {
        const auto grammar =
            solve_grammar(grammar_task_of(task, request["exercise"]["reference"], budget), budget);
        if (grammar) answer = grammar_json(*grammar);
    } else if (task.grammar) {
        answer = task.kind == Kind::type ? Json(static_cast<int>(type_of(*task.grammar)))
                                         : worked_answer_json(task, *task.grammar, budget);
    }
    return result;
}

} // namespace

exercise::GrammarTask grammar_task_of(const exercise::Exercise& exercise, const Field& language,
                                      Budget& budget) {
    const auto form = is_transformation(exercise.kind) ? exercise.kind : exercise.form;
    if (exercise.grammar) return {as_context_free(*exercise.grammar), form, exercise.unambiguous};
    if (exercise.set_builder) return {read_set_builder(*exercise.set_builder), form, exercise.unambiguous};
    // The minimal automaton's grammar is short and unambiguous, so it serves as the solution too.
    const automata::Nfa nfa = regular_from(language);
    const auto minimal = within_limits([&]() -> std::optional<automata::Nfa> {
        return automata::as_nfa(automata::minimal_dfa(nfa, nfa.alphabet, budget), "Q");
    });
    return {useful_part(automata::grammar_of(minimal.value_or(nfa))), form, exercise.unambiguous};
}

Calls exercise_calls() {
    return {{"exercise", answer_exercise}, {"check", check_call}, {"solve", answer_solve}};
}

} // namespace derivo
