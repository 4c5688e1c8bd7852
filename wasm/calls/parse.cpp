// Splitting and recognising words, and the list of all the parsing calls.
#include "calls/parse.hpp"

#include <algorithm>
#include <optional>

#include "json/grammar_json.hpp"
#include "json/prepared.hpp"

namespace derivo {
namespace {

Json split_call(const Field& request, Budget& budget) {
    const auto prepared = prepared_grammar_from(request["grammar"]);
    const std::string& text = request["word"].string();
    return split_json(prepared->reader().splitter().split(text, budget), text);
}

Json rejection_json(const Rejection& rejection, const Vocabulary& vocabulary) {
    return {{"position", rejection.position},
            {"expected", names_json(rejection.expected, vocabulary)},
            {"canEnd", rejection.can_end},
            {"emptyLanguage", rejection.empty_language}};
}

Json membership_json(std::optional<bool> accepted) {
    return accepted ? Json(*accepted) : Json();
}

/// Only Earley can tell, and where CYK gave the verdict it may be far slower. Then the reason is left out.
std::optional<Rejection> affordable_rejection(const Membership& membership, const Word& word,
                                              const Budget& budget) {
    constexpr std::uint64_t least_work = 100'000'000;
    Budget allowance = budget.portion(std::max(least_work, 2 * budget.spent()));
    try {
        return membership.rejection(word, allowance);
    } catch (const Refusal& refusal) {
        if (refusal.kind != Refusal::Kind::limit) throw;
        return std::nullopt;
    }
}

Json recognise_call(const Field& request, Budget& budget) {
    const Field options = request["options"];
    // Absent for the search, which is no parser.
    const auto algorithm =
        options["algorithm"].option<std::optional<Algorithm>>({{"auto", Algorithm::automatic},
                                                               {"cyk", Algorithm::cyk},
                                                               {"earley", Algorithm::earley},
                                                               {"ghr", Algorithm::ghr},
                                                               {"search", std::nullopt}});
    const bool explain = options["explain"].boolean_or(false);
    const auto prepared = prepared_grammar_from(request["grammar"]);
    const WordReader& reader = prepared->reader();
    const Word word = reader.word_of(request, budget);

    Membership& membership = prepared->membership();
    const auto accepted =
        algorithm ? membership.accepts(word, *algorithm, budget) : membership.by_search(word, budget);
    Json result{{"accepted", membership_json(accepted)}};
    if (const auto rejection =
            explain && accepted == false ? affordable_rejection(membership, word, budget) : std::nullopt) {
        result["rejection"] = rejection_json(*rejection, reader.grammar().vocabulary());
    }
    return result;
}

Json recognise_all_call(const Field& request, Budget& budget) {
    const auto prepared = prepared_grammar_from(request["grammar"]);
    const WordReader& reader = prepared->reader();
    const std::vector<Field> words = request["words"].elements();
    // Searches share their forms, so that a long list takes no longer than a few words do.
    constexpr std::uint64_t shared_forms = 5 * SearchOptions::usual_forms;
    const SearchOptions each{std::min(SearchOptions::usual_forms, shared_forms / (words.size() + 1))};

    Membership& membership = prepared->membership();
    Json verdicts = Json::array();
    for (const Field& word : words) {
        verdicts.push_back(membership_json(
            membership.accepts(reader.word_from(word, budget), Algorithm::automatic, budget, each)));
    }
    return verdicts;
}

} // namespace

Calls parse_calls() {
    return {{"split", split_call},
            {"recognise", recognise_call},
            {"recogniseAll", recognise_all_call},
            {"cyk", cyk_call},
            {"cykWorking", cyk_working_call},
            {"earley", earley_call},
            {"trees", trees_call},
            {"cykMap", cyk_map_call},
            {"cykCells", cyk_cells_call},
            {"cykSources", cyk_sources_call},
            {"earleySizes", earley_sizes_call},
            {"earleyItems", earley_items_call}};
}

} // namespace derivo
