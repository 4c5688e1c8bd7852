#include "json/exercise_json.hpp"

#include <array>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

#include "exercise/make/given.hpp"
#include "json/grammar_json.hpp"
#include "json/pumping_json.hpp"
#include "json/word_json.hpp"
#include "notation/read.hpp"

namespace derivo {
namespace {

using exercise::Exercise;
using ExerciseKind = exercise::Kind;

/// In the order of exercise::Kind.
constexpr std::array<std::string_view, 17> exercise_kind_names{"cyk",
                                                               "earley",
                                                               "nullable",
                                                               "generating",
                                                               "reachable",
                                                               "first-follow",
                                                               "clean",
                                                               "remove-empty-rules",
                                                               "remove-unit-rules",
                                                               "remove-left-recursion",
                                                               "chomsky",
                                                               "greibach",
                                                               "write-grammar",
                                                               "derive",
                                                               "ambiguous-word",
                                                               "type",
                                                               "pumping"};

const char* exercise_order_name(DerivationOrder order) {
    if (order == DerivationOrder::any) return "any";
    return order == DerivationOrder::leftmost ? "leftmost" : "rightmost";
}

Grammar exercise_grammar_from(const Field& field) {
    if (!field.is_string()) return grammar_from(field);
    std::optional<Grammar> grammar = notation::read(field.string()).grammar;
    if (!grammar) throw Refusal::invalid("exercise-unreadable"_code);
    return std::move(*grammar);
}

/// What an exercise and a recipe have in common. `language` holds any `regex` or `setBuilder`.
Exercise exercise_parts_from(const Field& field, const Field& language, const Field& grammar,
                             Budget& budget) {
    Exercise parts{exercise_kind_from(field["kind"])};
    if (parts.kind == ExerciseKind::pumping) {
        parts.set_builder = field[field["language"].present() ? "language" : "setBuilder"].string();
        parts.lemma = lemma_from(field["lemma"]);
        parts.side = pumping_moves_from(field).side;
        return parts;
    }
    if (parts.kind == ExerciseKind::write_grammar) {
        if (field["form"].present())
            parts.form = field["form"].choice<ExerciseKind>(
                {{"chomsky", ExerciseKind::chomsky}, {"greibach", ExerciseKind::greibach}});
        parts.unambiguous = field["unambiguous"].boolean_or(false);
        if (!language.is_string() && language["regex"].present()) {
            parts.regex = language["regex"].string();
            return parts;
        }
        if (!language.is_string() && language["setBuilder"].present()) {
            parts.set_builder = language["setBuilder"].string();
            return parts;
        }
    }
    const Grammar given = exercise_grammar_from(grammar);
    parts.grammar = given;
    if (!exercise::has_word(parts.kind)) return parts;
    parts.word = WordReader(given).word_from(field["word"], budget);
    for (const Terminal letter : parts.word) {
        if (letter.index >= given.vocabulary().terminals().size())
            throw Refusal::invalid("exercise-word-unknown"_code);
    }
    parts.order = field["order"].option<DerivationOrder>({{"leftmost", DerivationOrder::leftmost},
                                                          {"rightmost", DerivationOrder::rightmost},
                                                          {"any", DerivationOrder::any}});
    return parts;
}

Json remark_json(const exercise::Remark& remark) {
    Json json;
    json["code"] = remark.code.text;
    if (!remark.at.empty()) json["at"] = remark.at;
    if (!remark.symbols.empty()) json["symbols"] = remark.symbols;
    if (remark.word) json["word"] = *remark.word;
    if (remark.rule) json["rule"] = {{"left", remark.rule->left}, {"right", remark.rule->right}};
    if (!remark.numbers.empty()) json["numbers"] = remark.numbers;
    return json;
}

} // namespace

exercise::Kind exercise_kind_from(const Field& field) {
    std::string known;
    for (std::size_t kind = 0; kind < exercise_kind_names.size(); ++kind) {
        if (exercise_kind_names[kind] == field.string()) return static_cast<ExerciseKind>(kind);
        known.append(known.empty() ? "" : ", ").append(exercise_kind_names[kind]);
    }
    throw Refusal::invalid("unknown-choice"_code, {"kind", field.string(), known});
}

Exercise exercise_from(const Field& field, Budget& budget) {
    const bool has_reference = exercise_kind_from(field["kind"]) == ExerciseKind::write_grammar;
    const Field grammar = field[has_reference ? "reference" : "grammar"];
    Exercise parts = exercise_parts_from(field, grammar, grammar, budget);
    // Answers to these number the rules.
    const bool numbers_rules = parts.kind == ExerciseKind::earley || parts.kind == ExerciseKind::derive;
    if (numbers_rules && parts.grammar && !grammar.is_string() &&
        grammar["rules"].elements().size() != parts.grammar->rules().size())
        throw Refusal::invalid("exercise-repeated-rule"_code);
    exercise::require_sound(parts, budget);
    return parts;
}

Exercise given_exercise_from(const Field& recipe, Budget& budget) {
    return exercise::fitted(exercise_parts_from(recipe, recipe, recipe["grammar"], budget), budget);
}

Json exercise_json(const Exercise& exercise) {
    const auto name_of = [](ExerciseKind kind) {
        return exercise_kind_names[static_cast<std::size_t>(kind)];
    };
    Json json;
    json["kind"] = name_of(exercise.kind);
    if (exercise.kind == ExerciseKind::pumping) {
        json["language"] = exercise.set_builder.value_or("");
        json["lemma"] = exercise.lemma == Lemma::regular ? "regular" : "context-free";
        json["side"] = exercise.side == PumpingSide::refuter ? "refuter" : "defender";
        return json;
    }
    if (exercise.grammar) {
        json[exercise.kind == ExerciseKind::write_grammar ? "reference" : "grammar"] =
            grammar_json(*exercise.grammar);
        if (has_word(exercise.kind)) json["word"] = names_json(exercise.word, exercise.grammar->vocabulary());
    }
    const char* description = exercise.grammar ? "shown" : "reference";
    if (exercise.regex) json[description]["regex"] = *exercise.regex;
    if (exercise.set_builder) json[description]["setBuilder"] = *exercise.set_builder;
    if (exercise.form) json["form"] = name_of(*exercise.form);
    if (exercise.unambiguous) json["unambiguous"] = true;
    if (exercise.kind == ExerciseKind::derive) json["order"] = exercise_order_name(exercise.order);
    return json;
}

Json mark_json(const exercise::Mark& mark) {
    Json json;
    json["correct"] = mark.correct.has_value() ? Json(*mark.correct) : Json();
    for (const exercise::Feedback& feedback : mark.feedback) {
        Json entry = remark_json(feedback.remark);
        if (feedback.consequent) entry["consequent"] = true;
        for (const exercise::Remark& hint : feedback.hints) entry["hints"].push_back(remark_json(hint));
        json["feedback"].push_back(std::move(entry));
    }
    if (mark.checked_up_to) json["checkedUpTo"] = *mark.checked_up_to;
    if (mark.witness) json["witness"] = *mark.witness;
    return json;
}

} // namespace derivo
