#include "json/transform_json.hpp"

#include "json/grammar_json.hpp"

namespace derivo {
namespace {

Json productions_json(const std::vector<Production>& rules, const Vocabulary& vocabulary) {
    Json json = Json::array();
    for (const Production& rule : rules) json.push_back(rule_json(rule.as_rule(), vocabulary));
    return json;
}

Json transform_step_json(const Step& step, const Vocabulary& vocabulary) {
    Json json;
    json["stage"] = step.stage.text;
    json["code"] = step.code.text;
    json["symbols"] = names_json(step.symbols, vocabulary);
    json["because"] = productions_json(step.because, vocabulary);
    json["removed"] = productions_json(step.removed, vocabulary);
    json["added"] = productions_json(step.added, vocabulary);
    if (step.round != 0) json["round"] = step.round;
    if (step.start) json["start"] = vocabulary.name(*step.start);
    return json;
}

} // namespace

TransformOptions transform_options_from(const Field& options) {
    return {options["emptyWord"].option<EmptyWord>({{"keep", EmptyWord::keep}, {"drop", EmptyWord::drop}}),
            options["freshStart"].option<FreshStart>({{"if-needed", FreshStart::if_needed},
                                                      {"if-recursive", FreshStart::if_recursive},
                                                      {"never", FreshStart::never}})};
}

Json transformed_json(const Transformed& transformed) {
    Json json;
    json["grammar"] = grammar_json(without_unused_symbols(as_grammar(transformed.grammar)));
    Json& steps = json["steps"] = Json::array();
    for (const Step& step : transformed.steps) {
        steps.push_back(transform_step_json(step, transformed.grammar.vocabulary()));
    }
    return json;
}

} // namespace derivo
