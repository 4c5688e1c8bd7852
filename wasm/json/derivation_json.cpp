#include "json/derivation_json.hpp"

#include <boost/unordered/unordered_flat_map.hpp>

#include "analysis/context.hpp"
#include "json/grammar_json.hpp"

namespace derivo {
namespace {

constexpr Limit derivation_symbols{2'000'000, "derivation-too-long"_code};

/// The splitter looks for terminals, so it is given every name as one.
Vocabulary all_as_terminals(const Vocabulary& vocabulary) {
    Vocabulary names;
    for (const Variable variable : vocabulary.variables()) names.add_terminal(vocabulary.name(variable));
    for (const Terminal terminal : vocabulary.terminals()) names.add_terminal(vocabulary.name(terminal));
    return names;
}

} // namespace

FormReader::FormReader(const Grammar& grammar)
    : given_(grammar), vocabulary_(grammar.vocabulary()), splitter_(all_as_terminals(vocabulary_)) {}

Symbol FormReader::symbol_named(const std::string& name) {
    if (name.empty()) throw Refusal::invalid("empty-name"_code);
    const std::optional<Symbol> known = vocabulary_.find(name);
    return known ? *known : vocabulary_.add_terminal(name);
}

Form FormReader::form_from(const Field& field, Budget& budget) {
    Form form;
    const auto add = [&](const std::string& name) {
        form_length.check(form.size() + 1);
        form.push_back(symbol_named(name));
    };
    if (!field.is_string()) {
        for (const Field& name : field.elements()) add(name.string());
        return form;
    }
    const std::string& text = field.string();
    for (const Token& token : splitter_.split(text, budget).tokens) {
        for (std::size_t from = token.from, to = from; from < token.to; from = to) {
            to = token.terminal ? token.to : from + 1;
            while (to < token.to && (static_cast<unsigned char>(text[to]) & 0xC0U) == 0x80) ++to;
            add(text.substr(from, to - from));
        }
    }
    return form;
}

Form FormReader::first_form_from(const Field& field, Budget& budget) {
    return field.present() ? form_from(field, budget) : Form{given_.start()};
}

RuleNumbers::RuleNumbers(const Grammar& grammar) {
    for (RuleIndex rule = 0; rule < grammar.rules().size(); ++rule) {
        rule_at_.push_back(rule);
        first_place_.push_back(rule);
    }
}

RuleNumbers::RuleNumbers(const Field& field, const Grammar& grammar) {
    const Vocabulary& vocabulary = grammar.vocabulary();
    boost::unordered_flat_map<Rule, RuleIndex> seen;
    for (const Field& given : field["rules"].elements()) {
        const Rule rule{form_from(given["left"], vocabulary), form_from(given["right"], vocabulary)};
        const auto [entry, is_new] = seen.emplace(rule, static_cast<RuleIndex>(first_place_.size()));
        if (is_new) first_place_.push_back(rule_at_.size());
        rule_at_.push_back(entry->second);
    }
}

std::optional<Rewrite> RuleNumbers::move_from(const Field& field, const std::vector<Rewrite>& moves) const {
    const std::uint64_t place = field["rule"].natural();
    const std::uint64_t position = field["position"].natural();
    if (place >= rule_at_.size()) return std::nullopt;
    for (const Rewrite move : moves) {
        if (move.position == position && move.rule == rule_at_[static_cast<std::size_t>(place)]) return move;
    }
    return std::nullopt;
}

Json RuleNumbers::moves_json(const std::vector<Rewrite>& moves) const {
    Json json = Json::array();
    for (const auto& [rule, position] : moves) {
        Json& move = json.emplace_back();
        move["rule"] = first_place_[rule];
        move["position"] = position;
    }
    return json;
}

Json derivation_json(const Grammar& grammar, Form form, const std::vector<Rewrite>& steps,
                     const RuleNumbers& numbers) {
    Json json;
    json["steps"] = numbers.moves_json(steps);
    json["forms"].push_back(names_json(form, grammar.vocabulary()));
    std::uint64_t symbols = 0;
    for (std::size_t i = 0; i < steps.size(); ++i) {
        const Rule& rule = grammar.rules()[steps[i].rule];
        form = rewritten(form, rule, steps[i].position);
        derivation_symbols.check(symbols += 1 + form.size());
        json["forms"].push_back(names_json(form, grammar.vocabulary()));
        const std::optional<std::size_t> variable = rewritten_variable(rule);
        json["steps"][i]["context"] =
            Json::array({variable.value_or(0), variable ? rule.left.size() - *variable - 1 : 0});
    }
    return json;
}

Json growing_tree_json(const std::vector<GrowingNode>& nodes, const Vocabulary& vocabulary) {
    Json json;
    for (const auto& [symbol, children] : nodes) {
        json["symbols"].push_back(vocabulary.name(symbol));
        json["arities"].push_back(children ? static_cast<int>(*children) : -1);
    }
    return json;
}

} // namespace derivo
