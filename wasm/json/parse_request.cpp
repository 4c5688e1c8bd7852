#include "json/parse_request.hpp"

#include "json/grammar_json.hpp"
#include "json/prepared.hpp"

namespace derivo {

ParseRequest parse_request_from(const Field& request, Budget& budget) {
    Subject subject = subject_from(request, budget);
    return {subject.grammar(), std::move(subject.word)};
}

GivenRules::GivenRules(const Field& field, const ContextFreeGrammar& grammar) : grammar_(grammar) {
    const Vocabulary& vocabulary = grammar.vocabulary();
    for (const Field& rule : field["rules"].elements()) {
        given_.push_back(
            {form_from(rule["left"], vocabulary)[0].variable(), form_from(rule["right"], vocabulary)});
        // First occurrences keep their order, so each is the next rule not yet placed.
        if (places_.size() < grammar.rules().size() && given_.back() == grammar.rules()[places_.size()]) {
            places_.push_back(given_.size() - 1);
        }
    }
}

Json GivenRules::places_json(const std::vector<RuleIndex>& rules) const {
    Json places = Json::array();
    for (const RuleIndex rule : rules) places.push_back(place_of(rule));
    return places;
}

Json GivenRules::grammar_json(const Field& field) const {
    Json json = derivo::grammar_json(grammar_from(field));
    Json& rules = json["rules"] = Json::array();
    for (const Production& rule : given_) rules.push_back(rule_json(rule.as_rule(), grammar_.vocabulary()));
    return json;
}

Json NameWriter::operator()(Symbol symbol) {
    const std::string& name = vocabulary_.name(symbol);
    bytes_ += name.size() + sizeof(R"("",)");
    megabytes.check(bytes_ / 1'000'000);
    return name;
}

} // namespace derivo
