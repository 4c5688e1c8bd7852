// GHR's matrix, the search for a derivation, and derivations made by hand.
#include "calls/calls.hpp"
#include "json/derivation_json.hpp"
#include "json/grammar_json.hpp"
#include "json/parse_request.hpp"
#include "json/word_json.hpp"
#include "parse/earley/textbook_chart.hpp"
#include "parse/ghr/ghr_matrix.hpp"
#include "parse/search/growth.hpp"
#include "parse/search/membership.hpp"
#include "parse/search/sentential.hpp"

namespace derivo {
namespace {

constexpr Limit searched_word{10'000, "word-too-long"_code};
constexpr Limit forms_asked{2'000'000, "too-many-forms"_code};
constexpr Limit moves_listed{200'000, "too-many-moves"_code};

Json ghr_item_json(const GhrItem& item, std::size_t j, const std::vector<GhrItem>& column,
                   const GivenRules& given) {
    using Operation = GhrItem::Operation;
    constexpr const char* names[] = {"start", "predict", "scan", "product", "chain", "nullable"};
    Json sources = Json::array();
    if (item.operation == Operation::product || item.operation == Operation::chain) {
        sources.push_back(Json::array({column[item.finished].origin, item.source}));
        sources.push_back(Json::array({j, item.finished}));
    } else if (item.operation != Operation::start) {
        sources.push_back(Json::array({item.operation == Operation::scan ? j - 1 : j, item.source}));
    }
    Json json;
    json["rule"] = given.place_of(item.rule);
    json["dot"] = item.dot;
    json["row"] = item.origin;
    json["operation"] = names[static_cast<std::size_t>(item.operation)];
    json["sources"] = std::move(sources);
    return json;
}

Json ghr_call(const Field& request, Budget& budget) {
    const auto [grammar, word] = parse_request_from(request, budget);
    const GhrMatrix matrix = ghr_matrix(grammar, word, budget, limits::shown_items);
    const GivenRules given(request["grammar"], grammar);
    Json json;
    json["accepted"] = matrix.accepted;
    for (std::size_t j = 0; j < matrix.columns.size(); ++j) {
        Json& items = json["columns"].emplace_back(Json::array());
        for (const GhrItem& item : matrix.columns[j])
            items.push_back(ghr_item_json(item, j, matrix.columns[j], given));
    }
    return json;
}

SearchOptions search_options_from(const Field& options) {
    const std::uint64_t most_forms = options["maxForms"].natural_or(SearchOptions::usual_forms);
    forms_asked.check(most_forms);
    return {most_forms, options["prune"].boolean_or(true)};
}

Json search_outcome_json(const Search& done) {
    Json json;
    json["accepted"] = done.found ? Json(*done.found) : Json();
    json["visited"] = done.forms;
    json["bounded"] = done.bounded;
    return json;
}

Json search_call(const Field& request, Budget& budget) {
    const SearchOptions options = search_options_from(request["options"]);
    const bool with_growth = request["options"]["growth"].boolean_or(false);
    const WordReader reader(grammar_from(request["grammar"]));
    const Word word = reader.word_from(request["word"], budget);
    searched_word.check(word.size());
    const std::optional<Grammar> converted = made_searchable(reader.grammar(), budget);
    const Grammar& grammar = converted ? *converted : reader.grammar();

    const Search done = search(grammar, {grammar.start()}, as_form(word), options, budget);
    Json json = search_outcome_json(done);
    json["grammar"] = grammar_json(without_unused_symbols(grammar));
    json["converted"] = converted.has_value();
    if (done.found == true)
        json["derivation"] = derivation_json(grammar, {grammar.start()}, done.steps, RuleNumbers(grammar));
    if (!with_growth) return json;
    for (const PrefixCost& cost : search_growth(grammar, word, done, options, budget)) {
        Json& row = json["growth"].emplace_back();
        row["length"] = cost.length;
        row["visited"] = cost.forms;
        row["finished"] = cost.finished;
        row["cyk"] = cost.cyk_checks ? Json(*cost.cyk_checks) : Json();
    }
    return json;
}

Json sentential_call(const Field& request, Budget& budget) {
    const SearchOptions options = search_options_from(request["options"]);
    FormReader reader(grammar_from(request["grammar"]));
    const Form from = reader.first_form_from(request["options"]["from"], budget);
    const Form target = reader.form_from(request["form"], budget);
    const Grammar grammar = reader.grammar();

    const Search done = find_derivation(grammar, from, target, options, budget);
    Json json = search_outcome_json(done);
    json["form"] = names_json(target, grammar.vocabulary());
    if (done.found == true)
        json["derivation"] =
            derivation_json(grammar, from, done.steps, RuleNumbers(request["grammar"], grammar));
    return json;
}

Json derive_call(const Field& request, Budget& budget) {
    const auto order =
        request["options"]["order"].option<DerivationOrder>({{"any", DerivationOrder::any},
                                                             {"leftmost", DerivationOrder::leftmost},
                                                             {"rightmost", DerivationOrder::rightmost}});
    FormReader reader(grammar_from(request["grammar"]));
    const Form from = reader.first_form_from(request["options"]["from"], budget);
    const Grammar grammar = reader.grammar();
    const RuleNumbers numbers(request["grammar"], grammar);
    const Rewrites rewrites(grammar);

    Form form = from;
    std::vector<Rewrite> steps;
    std::vector<Rewrite> moves = rewrites.from(form, order, budget);
    for (const Field& field : request["steps"].elements()) {
        const std::optional<Rewrite> step = numbers.move_from(field, moves);
        if (!step) break;
        steps.push_back(*step);
        form = rewritten(form, grammar.rules()[step->rule], step->position);
        FormReader::form_length.check(form.size());
        moves = rewrites.from(form, order, budget);
    }
    moves_listed.check(moves.size());

    Json json = derivation_json(grammar, from, steps, numbers);
    json["moves"] = numbers.moves_json(moves);
    json["isWord"] = is_word(form);
    if (from.size() == 1 && has_only_context_free_rules(grammar)) {
        json["tree"] = growing_tree_json(growing_tree(grammar, from[0], steps), grammar.vocabulary());
    }
    return json;
}

} // namespace

Calls derivation_calls() {
    return {
        {"ghr", ghr_call}, {"search", search_call}, {"sentential", sentential_call}, {"derive", derive_call}};
}

} // namespace derivo
