#include "json/grammar_json.hpp"

#include "grammar/limits.hpp"

namespace derivo {
namespace {

const std::string& new_name_from(const Field& field) {
    if (field.string().empty()) throw Refusal::invalid("empty-name"_code);
    return field.string();
}

} // namespace

Symbol symbol_from(const Field& field, const Vocabulary& vocabulary) {
    const auto symbol = vocabulary.find(field.string());
    if (!symbol) throw Refusal::invalid("undeclared-symbol"_code, {field.string()});
    return *symbol;
}

Variable variable_from(const Field& field, const Vocabulary& vocabulary) {
    const auto symbol = vocabulary.find(field.string());
    if (!symbol || !symbol->is_variable()) throw Refusal::invalid("not-a-variable"_code, {field.string()});
    return symbol->variable();
}

Form form_from(const Field& field, const Vocabulary& vocabulary) {
    Form form;
    for (const Field& name : field.elements()) form.push_back(symbol_from(name, vocabulary));
    return form;
}

Grammar grammar_from(const Field& field) {
    if (!field.present()) throw Refusal::invalid("expected-object"_code, {"grammar"});
    Vocabulary vocabulary;
    for (const Field& name : field["variables"].elements()) vocabulary.add_variable(new_name_from(name));
    for (const Field& name : field["terminals"].elements()) vocabulary.add_terminal(new_name_from(name));
    const Variable start = variable_from(field["start"], vocabulary);

    std::vector<Rule> rules;
    std::size_t size = 0;
    for (const Field& rule : field["rules"].elements()) {
        rules.push_back({form_from(rule["left"], vocabulary), form_from(rule["right"], vocabulary)});
        if (rules.back().left.empty()) throw Refusal::invalid("empty-left-side"_code);
        size += rules.back().left.size() + rules.back().right.size();
        limits::grammar_size.check(size);
    }
    Grammar grammar(std::move(vocabulary), start, std::move(rules));
    limits::rules.check(grammar.rules().size());
    return grammar;
}

ContextFreeGrammar context_free_grammar_from(const Field& field) {
    return as_context_free(grammar_from(field));
}

Json rule_json(const Rule& rule, const Vocabulary& vocabulary) {
    return {{"left", names_json(rule.left, vocabulary)}, {"right", names_json(rule.right, vocabulary)}};
}

Json grammar_json(const Grammar& grammar) {
    const Vocabulary& vocabulary = grammar.vocabulary();
    Json rules = Json::array();
    for (const Rule& rule : grammar.rules()) rules.push_back(rule_json(rule, vocabulary));
    return {{"start", vocabulary.name(grammar.start())},
            {"variables", names_json(vocabulary.variables(), vocabulary)},
            {"terminals", names_json(vocabulary.terminals(), vocabulary)},
            {"rules", std::move(rules)}};
}

} // namespace derivo
