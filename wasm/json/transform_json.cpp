#include "json/transform_json.hpp"

#include "json/grammar_json.hpp"

namespace derivo {
namespace {

Json step_rules_json(const std::vector<Rule>& rules, const Vocabulary& vocabulary) {
    Json json = Json::array();
    for (const Rule& rule : rules) json.push_back(rule_json(rule, vocabulary));
    return json;
}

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

Json linear_edges_json(const std::vector<LinearEdge>& edges, const Vocabulary& vocabulary) {
    Json json = Json::array();
    for (const auto& [from, to, label] : edges) {
        Json& edge = json.emplace_back();
        edge["from"] = vocabulary.name(from);
        edge["to"] = to ? Json(vocabulary.name(*to)) : Json();
        edge["label"] = label ? Json(vocabulary.name(*label)) : Json();
    }
    return json;
}

} // namespace

TransformOptions transform_options_from(const Field& options) {
    TransformOptions read;
    read.empty_word =
        options["emptyWord"].option<EmptyWord>({{"keep", EmptyWord::keep}, {"drop", EmptyWord::drop}});
    read.fresh_start = options["freshStart"].option<FreshStart>({{"if-needed", FreshStart::if_needed},
                                                                 {"if-recursive", FreshStart::if_recursive},
                                                                 {"never", FreshStart::never}});
    read.left_recursion = options["leftRecursion"].option<LeftRecursionStyle>(
        {{"without-empty", LeftRecursionStyle::without_empty},
         {"with-empty", LeftRecursionStyle::with_empty}});
    read.greibach_method = options["greibachMethod"].option<GreibachMethod>(
        {{"from-chomsky", GreibachMethod::from_chomsky},
         {"from-well-formed", GreibachMethod::from_well_formed}});
    if (options["order"].present()) {
        for (const Field& name : options["order"].elements()) read.order.push_back(name.string());
    }
    return read;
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

Json linear_conversion_json(const LinearConversion& conversion) {
    const Vocabulary& vocabulary = conversion.transformed.grammar.vocabulary();
    Json json = transformed_json(conversion.transformed);
    if (conversion.before.empty()) return json;
    json["graphs"]["before"] = linear_edges_json(conversion.before, vocabulary);
    json["graphs"]["after"] = linear_edges_json(conversion.after, vocabulary);
    return json;
}

Json phrase_structure_json(const PhraseStructure& result) {
    const Vocabulary& vocabulary = result.grammar.vocabulary();
    Json json;
    json["grammar"] = grammar_json(without_unused_symbols(result.grammar));
    for (const auto& [code, symbols, removed, added] : result.steps) {
        Json step = transform_step_json({PhraseStructure::stage, code, symbols}, vocabulary);
        step["removed"] = step_rules_json(removed, vocabulary);
        step["added"] = step_rules_json(added, vocabulary);
        json["steps"].push_back(std::move(step));
    }
    return json;
}

} // namespace derivo
