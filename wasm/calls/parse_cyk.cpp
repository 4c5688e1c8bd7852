// The CYK table, and the working of one of its cells.
#include "analysis/normal_forms.hpp"
#include "calls/parse.hpp"
#include "json/grammar_json.hpp"
#include "json/parse_request.hpp"
#include "json/transform_json.hpp"
#include "parse/cyk/cyk_working.hpp"
#include "transform/chomsky.hpp"

namespace derivo {
namespace {

constexpr Limit longest_shown_in_cyk{1'000, "word-too-long-for-table"_code};

/// Absent when the grammar is in Chomsky form already.
std::optional<ContextFreeGrammar> converted_for_cyk(const ContextFreeGrammar& grammar, const Field& request,
                                                    Budget& budget) {
    TransformOptions options = transform_options_from(request["options"]);
    options.empty_word = EmptyWord::keep;
    if (is_chomsky_form(grammar)) return std::nullopt;
    return chomsky(grammar, options, budget).grammar;
}

Json cells_json(const CykTable& table, std::size_t n, const Vocabulary& vocabulary, Budget& budget) {
    NameWriter name(vocabulary);
    Json rows = Json::array();
    for (std::size_t length = 1; length <= n; ++length) {
        Json& row = rows.emplace_back(Json::array());
        for (std::size_t start = 0; start + length <= n; ++start) {
            budget.spend(vocabulary.variables().size());
            Json& cell = row.emplace_back(Json::array());
            for (const Variable variable : table.variables_in({start, length}))
                cell.push_back(name(variable));
        }
    }
    return rows;
}

Word part_of_word_from(const Field& cell, const Word& word) {
    const std::uint64_t start = cell["start"].natural();
    const std::uint64_t length = cell["length"].natural();
    if (start == 0 || length == 0 || start > word.size() || length > word.size() - start + 1) {
        throw Refusal::invalid("no-such-cell"_code, {std::to_string(start), std::to_string(length)});
    }
    const auto first = word.begin() + static_cast<std::ptrdiff_t>(start - 1);
    return {first, first + static_cast<std::ptrdiff_t>(length)};
}

} // namespace

Json cyk_call(const Field& request, Budget& budget) {
    const auto [given, word] = parse_request_from(request, budget);
    longest_shown_in_cyk.check(word.size());
    const std::optional<ContextFreeGrammar> converted = converted_for_cyk(given, request, budget);
    const ContextFreeGrammar& grammar = converted ? *converted : given;

    const CykTable table(CykGrammar(grammar), word, budget);
    return {{"accepted", table.accepted()},
            {"converted", converted.has_value()},
            {"grammar", converted ? grammar_json(without_unused_symbols(as_grammar(grammar)))
                                  : GivenRules(request["grammar"], given).grammar_json(request["grammar"])},
            {"table", cells_json(table, word.size(), grammar.vocabulary(), budget)}};
}

Json cyk_working_call(const Field& request, Budget& budget) {
    const auto [given, word] = parse_request_from(request, budget);
    // A cell depends only on its own part of the word.
    const Word part = part_of_word_from(request["cell"], word);
    const std::optional<ContextFreeGrammar> converted = converted_for_cyk(given, request, budget);
    const ContextFreeGrammar& grammar = converted ? *converted : given;
    const CykWorking working =
        cyk_working(grammar, part, CykTable(CykGrammar(grammar), part, budget), {0, part.size()});

    const GivenRules given_rules(request["grammar"], given);
    NameWriter name(grammar.vocabulary());
    const auto product_json = [&](const Product& product) -> Json {
        Json pairs = Json::array();
        for (const auto& [first, second] : product.pairs)
            pairs.push_back(Json::array({name(first), name(second)}));
        return {{"pairs", std::move(pairs)},
                {"rules", converted ? Json(product.rules) : given_rules.places_json(product.rules)}};
    };
    Json result = product_json(working.all);
    Json& splits = result["splits"] = Json::array();
    for (const Product& product : working.splits) splits.push_back(product_json(product));
    return result;
}

} // namespace derivo
