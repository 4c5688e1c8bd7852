// Reading an answer of each kind, and marking it. An absent answer is a blank one.
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "calls/exercise.hpp"
#include "exercise/mark/cyk.hpp"
#include "exercise/mark/derivation.hpp"
#include "exercise/mark/earley.hpp"
#include "exercise/mark/first_follow.hpp"
#include "exercise/mark/short_answers.hpp"
#include "exercise/mark/typed_grammar.hpp"
#include "exercise/mark/variables.hpp"
#include "json/exercise_json.hpp"
#include "json/grammar_json.hpp"
#include "json/pumping_json.hpp"
#include "json/word_json.hpp"
#include "notation/read.hpp"

namespace derivo {
namespace {

std::vector<Field> answer_entries_from(const Field& field) {
    std::vector<Field> entries = field.present() ? field.elements() : std::vector<Field>{};
    limits::answer_entries.check(entries.size());
    return entries;
}

std::uint32_t answer_number_from(const Field& field, std::size_t most) {
    if (field.natural() > most) throw Refusal::invalid("answer-out-of-range"_code);
    return static_cast<std::uint32_t>(field.natural());
}

bool is_blank_answer(const Field& field) {
    return !field.present() ||
           (field.is_string() && field.string().find_first_not_of(" \t\r\n") == std::string::npos);
}

std::string typed_set_from(const Field& field) {
    if (field.is_string()) return field.string();
    std::string text;
    for (const Field& name : answer_entries_from(field)) text.append(name.string()).append(" ");
    return text;
}

exercise::TypedTable typed_table_from(const Field& field) {
    exercise::TypedTable table;
    for (const Field& row : answer_entries_from(field)) {
        table.emplace_back();
        for (const Field& cell : answer_entries_from(row)) table.back().push_back(typed_set_from(cell));
    }
    return table;
}

exercise::WrittenSets written_sets_from(const Field& field, const ContextFreeGrammar& grammar,
                                        std::size_t length) {
    const std::vector<Field> given = answer_entries_from(field);
    if (given.size() > length + 1) throw Refusal::invalid("answer-out-of-range"_code);
    exercise::WrittenSets sets(length + 1);
    for (std::size_t set = 0; set < given.size(); ++set) {
        for (const Field& item : answer_entries_from(given[set])) {
            if (item["rule"].natural() >= grammar.rules().size())
                throw Refusal::invalid("answer-out-of-range"_code);
            const auto rule = static_cast<RuleIndex>(item["rule"].natural());
            sets[set].push_back({rule, answer_number_from(item["dot"], grammar.rules()[rule].body.size()),
                                 answer_number_from(item["origin"], length)});
        }
    }
    return sets;
}

exercise::TypedLookaheads typed_lookaheads_from(const Field& field, const ContextFreeGrammar& grammar) {
    exercise::TypedLookaheads sets;
    for (const Variable variable : grammar.variables()) {
        const char* name = grammar.vocabulary().name(variable).c_str();
        sets[0].push_back(typed_set_from(field["first"][name]));
        sets[1].push_back(typed_set_from(field["follow"][name]));
    }
    return sets;
}

std::vector<Rewrite> answer_steps_from(const Field& field) {
    std::vector<Rewrite> steps;
    for (const Field& step : answer_entries_from(field)) {
        steps.push_back(
            {answer_number_from(step["rule"], UINT32_MAX), answer_number_from(step["position"], UINT32_MAX)});
    }
    return steps;
}

Json check_grammar(const exercise::GrammarTask& task, const Field& answer, Budget& budget) {
    if (is_blank_answer(answer)) return mark_json(exercise::failed({"unanswered"_code}));
    if (!answer.is_string()) return mark_json(mark_grammar(task, grammar_from(answer), budget));

    const notation::Reading reading = notation::read(answer.string());
    if (!reading.grammar) {
        const notation::Diagnostic& error = reading.diagnostics.front();
        return mark_json(
            exercise::failed({.code = "answer-unreadable"_code, .numbers = {error.line, error.column}}));
    }
    const auto [grammar, mark] = mark_typed_grammar(task, *reading.grammar, budget);
    Json json = mark_json(mark);
    json["grammar"] = grammar_json(grammar);
    return json;
}

exercise::Mark check_on_grammar(const exercise::Exercise& task, const Grammar& given, const Field& answer,
                                Budget& budget) {
    using exercise::Kind;
    if (task.kind == Kind::type) {
        return answer.present() ? exercise::mark_type(given, answer_number_from(answer, 3))
                                : exercise::failed({"unanswered"_code});
    }
    const ContextFreeGrammar grammar = as_context_free(given);
    switch (task.kind) {
        case Kind::cyk:
            return exercise::mark_cyk(grammar, task.word, typed_table_from(answer), budget);
        case Kind::earley:
            return mark_earley(grammar, task.word, written_sets_from(answer, grammar, task.word.size()),
                               budget);
        case Kind::first_follow:
            return exercise::mark_first_follow(grammar, typed_lookaheads_from(answer, grammar), budget);
        case Kind::derive:
            return exercise::mark_derivation(given, task.word, task.order, answer_steps_from(answer), budget);
        case Kind::ambiguous_word: {
            const WordReader reader(given);
            std::optional<Word> word;
            if (!is_blank_answer(answer)) word = reader.word_from(answer, budget);
            if (word) limits::answer_entries.check(word->size());
            return exercise::mark_ambiguous_word(as_context_free(reader.grammar()), word, budget);
        }
        default:
            return mark_variables(task.kind, grammar, typed_set_from(answer), budget);
    }
}

} // namespace

Json check_call(const Field& request, Budget& budget) {
    const exercise::Exercise task = exercise_from(request["exercise"], budget);
    const Field answer = request["answer"];
    if (task.kind == exercise::Kind::pumping) {
        PumpingMoves moves = pumping_moves_from(answer);
        moves.side = task.side;
        const SetBuilder language = read_set_builder(task.set_builder.value_or(""));
        return mark_json(exercise::mark_pumping(language, task.lemma, moves, budget));
    }
    if (task.grammar && task.kind != exercise::Kind::write_grammar && !is_transformation(task.kind))
        return mark_json(check_on_grammar(task, *task.grammar, answer, budget));
    return check_grammar(grammar_task_of(task, request["exercise"]["reference"], budget), answer, budget);
}

} // namespace derivo
