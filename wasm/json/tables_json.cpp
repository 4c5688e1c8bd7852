#include "json/tables_json.hpp"

#include <algorithm>
#include <array>

namespace derivo {
namespace limits {
constexpr Limit table_entries{1'000'000, "too-many-table-entries"_code};
}

RowWindow::RowWindow(const Field& options, std::size_t rows)
    : from(std::min<std::uint64_t>(options["offset"].natural_or(0), rows)),
      to(from + std::min<std::uint64_t>(options["limit"].natural_or(rows), rows - from)) {}

TablesWriter::TablesWriter(const Field& field, const ContextFreeGrammar& grammar, const TableGrammar& tables)
    : grammar_(grammar), tables_(tables), given_(field, grammar), name_(grammar.vocabulary()) {}

Json TablesWriter::symbol(Symbol symbol) {
    limits::table_entries.check(++entries_);
    return name_(symbol);
}

Json TablesWriter::lookahead(Lookahead lookahead) {
    return lookahead == end_of_input(grammar_) ? Json() : symbol(Terminal{lookahead});
}

Json TablesWriter::lookaheads(const LookaheadSet& set) {
    Json members = Json::array();
    for (const Lookahead member : members_of(set)) members.push_back(lookahead(member));
    return members;
}

Json TablesWriter::given_rule(RuleIndex rule) {
    limits::table_entries.check(++entries_);
    return rule < grammar_.rules().size() ? Json(given_.place_of(rule)) : Json();
}

Json TablesWriter::rule(RuleIndex rule) {
    return given_rule(rule < tables_.given.size() ? tables_.given[rule] : Marking::no_rule);
}

Json TablesWriter::useless_rules() {
    Json rules = Json::array();
    for (RuleIndex rule = 0; rule < grammar_.rules().size(); ++rule) {
        if (!std::binary_search(tables_.given.begin(), tables_.given.end(), rule)) {
            rules.push_back(given_rule(rule));
        }
    }
    return rules;
}

Json TablesWriter::prefix(const ConflictPrefix& prefix) {
    Json symbols = Json::array();
    for (const Symbol each : prefix.symbols) symbols.push_back(symbol(each));
    Json input = prefix.input ? Json::array() : Json();
    for (const Terminal each : prefix.input.value_or(Word())) input.push_back(symbol(each));
    return {{"symbols", std::move(symbols)}, {"input", std::move(input)}};
}

Json TablesWriter::trace(const TableTrace& trace) {
    using Action = TableTrace::Action;
    static constexpr std::array names{"expand", "match", "shift",    "reduce",
                                      "accept", "error", "conflict", "loop"};
    Json entries = Json::array();
    for (const auto& [held, state, below] : trace.entries) {
        entries.push_back({{"symbol", held ? symbol(*held) : Json()}, {"state", state}, {"below", below}});
    }
    Json steps = Json::array();
    for (const auto& [top, position, action, target] : trace.steps) {
        steps.push_back(
            {{"top", top}, {"position", position}, {"action", names[static_cast<std::size_t>(action)]}});
        if (action == Action::shift) steps.back()["to"] = target;
        if (action == Action::expand || action == Action::reduce) steps.back()["rule"] = rule(target);
    }
    const Action last = trace.steps.back().action;
    const bool decided = last == Action::accept || last == Action::error;
    return {{"accepted", decided ? Json(last == Action::accept) : Json()},
            {"entries", std::move(entries)},
            {"steps", std::move(steps)}};
}

} // namespace derivo
