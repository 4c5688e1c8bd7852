// Splitting and recognising words, and the list of all the parsing calls.
#include "calls/parse.hpp"

#include "json/grammar_json.hpp"
#include "json/parse_request.hpp"
#include "json/word_json.hpp"
#include "parse/recogniser.hpp"

namespace derivo {
namespace {

Json split_call(const Field& request, Budget& budget) {
    const WordSplitter splitter(grammar_from(request["grammar"]).vocabulary());
    const std::string& text = request["word"].string();
    return split_json(splitter.split(text, budget), text);
}

Json rejection_json(const Rejection& rejection, const Vocabulary& vocabulary) {
    return {{"position", rejection.position},
            {"expected", names_json(rejection.expected, vocabulary)},
            {"canEnd", rejection.can_end},
            {"emptyLanguage", rejection.empty_language}};
}

Json recognise_call(const Field& request, Budget& budget) {
    const Field options = request["options"];
    const auto algorithm = options["algorithm"].option<Algorithm>(
        {{"auto", Algorithm::automatic}, {"cyk", Algorithm::cyk}, {"earley", Algorithm::earley}});
    const bool explain = options["explain"].boolean_or(false);
    const auto [grammar, word] = parse_request_from(request, budget);

    Recogniser recogniser(grammar);
    const bool accepted = recogniser.accepts(word, algorithm, budget);
    Json result{{"accepted", accepted}};
    if (const auto rejection = explain && !accepted ? recogniser.rejection(word, budget) : std::nullopt) {
        result["rejection"] = rejection_json(*rejection, grammar.vocabulary());
    }
    return result;
}

Json recognise_all_call(const Field& request, Budget& budget) {
    const WordReader reader(grammar_from(request["grammar"]));
    Recogniser recogniser(as_context_free(reader.grammar()));
    Json verdicts = Json::array();
    for (const Field& word : request["words"].elements()) {
        verdicts.push_back(recogniser.accepts(reader.word_from(word, budget), Algorithm::automatic, budget));
    }
    return verdicts;
}

} // namespace

Calls parse_calls() {
    return {{"split", split_call}, {"recognise", recognise_call},    {"recogniseAll", recognise_all_call},
            {"cyk", cyk_call},     {"cykWorking", cyk_working_call}, {"earley", earley_call},
            {"trees", trees_call}};
}

} // namespace derivo
