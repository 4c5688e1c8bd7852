// The CYK table: whole, as a map, or a block at a time; and why a cell holds what it does.
#include <algorithm>

#include "analysis/normal_forms.hpp"
#include "calls/parse.hpp"
#include "json/grammar_json.hpp"
#include "json/parse_request.hpp"
#include "json/prepared.hpp"
#include "json/transform_json.hpp"
#include "parse/cyk/cyk_cells.hpp"
#include "parse/cyk/cyk_working.hpp"
#include "transform/chomsky.hpp"

namespace derivo {
namespace {

constexpr Limit longest_shown_in_cyk{2'000, "word-too-long-for-table"_code};

/// The grammar that CYK runs on: the given one, if it is in Chomsky form already.
struct CykForm {
    CykForm(const ContextFreeGrammar& given, FreshStart fresh_start, Budget& budget)
        : converted(!is_chomsky_form(given)),
          grammar(converted ? chomsky(given, {.fresh_start = fresh_start}, budget).grammar : given),
          indexed(grammar) {}

    bool converted;
    ContextFreeGrammar grammar;
    CykGrammar indexed;
};

struct CykRun {
    Subject subject;
    const CykForm& form;
    const CykTable& table;
};

CykRun cyk_run_from(const Field& request, Budget& budget) {
    static Latest<std::pair<std::shared_ptr<PreparedGrammar>, FreshStart>, CykForm> forms;
    static Latest<std::pair<Subject, FreshStart>, CykTable> tables;

    Subject subject = subject_from(request, budget);
    longest_shown_in_cyk.check(subject.word.size());
    const FreshStart fresh_start = transform_options_from(request["options"]).fresh_start;
    const CykForm& form = forms.of({subject.prepared, fresh_start}, [&] {
        return std::make_unique<CykForm>(subject.grammar(), fresh_start, budget);
    });
    const CykTable& table = tables.of({subject, fresh_start}, [&] {
        return std::make_unique<CykTable>(form.indexed, subject.word, budget);
    });
    return {std::move(subject), form, table};
}

/// Starts count from 1 in a request.
Cell cyk_cell_from(const Field& cell, std::size_t n) {
    const std::uint64_t start = cell["start"].natural();
    const std::uint64_t length = cell["length"].natural();
    if (start == 0 || length == 0 || start > n || length > n - start + 1) {
        throw Refusal::invalid("no-such-cell"_code, {std::to_string(start), std::to_string(length)});
    }
    return {static_cast<std::size_t>(start - 1), static_cast<std::size_t>(length)};
}

Json cyk_verdict_json(const CykRun& run, const Field& request) {
    const Field given = request["grammar"];
    const auto& [converted, grammar, indexed] = run.form;
    return {{"accepted", run.table.accepted()},
            {"converted", converted},
            {"grammar", converted ? grammar_json(without_unused_symbols(as_grammar(grammar)))
                                  : GivenRules(given, grammar).grammar_json(given)}};
}

/// The cells of so many starts and lengths from `first` on, as far as the triangle has them.
Json cyk_block_json(const CykRun& run, Cell first, std::uint64_t starts, std::uint64_t lengths,
                    Budget& budget) {
    const std::size_t n = run.subject.word.size();
    std::vector<Cell> cells;
    Json widths = Json::array();
    for (Cell cell = first; widths.size() < lengths && first.start + cell.length <= n; ++cell.length) {
        const std::uint64_t width = std::min<std::uint64_t>(starts, n - cell.length - first.start + 1);
        widths.push_back(width);
        for (cell.start = first.start; cell.start < first.start + width; ++cell.start) cells.push_back(cell);
    }
    const CellSets found = cell_sets(run.table, cells, budget);

    NameWriter name(run.form.grammar.vocabulary());
    Json block{{"widths", std::move(widths)}, {"sets", Json::array()}};
    for (const std::vector<Variable>& set : found.sets) {
        Json& names = block["sets"].emplace_back(Json::array());
        for (const Variable variable : set) names.push_back(name(variable));
    }
    std::string numbers;
    for (const std::uint32_t set : found.of_cell) numbers.append(std::to_string(set)).push_back(',');
    block["cells"] = std::move(numbers);
    return block;
}

/// The number of each rule in the grammar that `cyk` answers with.
std::vector<std::size_t> cyk_rule_places(const CykForm& form, const Field& request) {
    std::optional<GivenRules> given;
    if (!form.converted) given.emplace(request["grammar"], form.grammar);
    std::vector<std::size_t> places;
    for (RuleIndex rule = 0; rule < form.grammar.rules().size(); ++rule) {
        places.push_back(given ? given->place_of(rule) : rule);
    }
    return places;
}

} // namespace

Json cyk_call(const Field& request, Budget& budget) {
    const CykRun run = cyk_run_from(request, budget);
    Json result = cyk_verdict_json(run, request);
    result["table"] = cyk_block_json(run, {0, 1}, run.subject.word.size(), run.subject.word.size(), budget);
    return result;
}

Json cyk_cells_call(const Field& request, Budget& budget) {
    const CykRun run = cyk_run_from(request, budget);
    const Field block = request["block"];
    const Cell first = cyk_cell_from(block, run.subject.word.size());
    const std::uint64_t starts = block["starts"].natural();
    return cyk_block_json(run, first, starts, block["lengths"].natural(), budget);
}

Json cyk_map_call(const Field& request, Budget& budget) {
    const CykRun run = cyk_run_from(request, budget);
    const std::size_t n = run.subject.word.size();
    std::vector<std::string> shades(n);
    for (std::size_t end = 1; end <= n; ++end) {
        const std::vector<BitBlock> filled = run.table.starts_of_any_variable(end);
        for (std::size_t start = 0; start < end; ++start) {
            const bool has_start = run.table.derives(run.form.grammar.start(), {start, end - start});
            shades[end - start - 1].push_back(has_start ? '2' : has_bit(filled.data(), start) ? '1' : '0');
        }
    }
    Json result = cyk_verdict_json(run, request);
    result["shades"] = shades;
    return result;
}

Json cyk_working_call(const Field& request, Budget& budget) {
    const CykRun run = cyk_run_from(request, budget);
    const Cell cell = cyk_cell_from(request["cell"], run.subject.word.size());
    const CykWorking working = cyk_working(run.form.grammar, run.subject.word, run.table, cell);

    const std::vector<std::size_t> places = cyk_rule_places(run.form, request);
    NameWriter name(run.form.grammar.vocabulary());
    const auto product_json = [&](const Product& product) {
        Json json;
        Json& pairs = json["pairs"] = Json::array();
        for (const auto& [first, second] : product.pairs)
            pairs.push_back(Json::array({name(first), name(second)}));
        Json& rules = json["rules"] = Json::array();
        for (const RuleIndex rule : product.rules) rules.push_back(places[rule]);
        return json;
    };
    Json result = product_json(working.all);
    Json& splits = result["splits"] = Json::array();
    for (const Product& product : working.splits) splits.push_back(product_json(product));
    return result;
}

Json cyk_sources_call(const Field& request, Budget& budget) {
    const CykRun run = cyk_run_from(request, budget);
    const Cell cell = cyk_cell_from(request["cell"], run.subject.word.size());
    const CykSources sources = cyk_sources(run.form.grammar, run.subject.word, run.table, cell);

    const std::vector<std::size_t> places = cyk_rule_places(run.form, request);
    Json rules = Json::array();
    for (const auto& [rule, split] : sources.rules)
        rules.push_back({{"rule", places[rule]}, {"split", split}});
    return {{"variables", names_json(run.table.variables_in(cell), run.form.grammar.vocabulary())},
            {"splits", sources.splits},
            {"rules", std::move(rules)}};
}

} // namespace derivo
