// The LL(1) table by rows, each with its variable's FIRST and FOLLOW; its conflicts; and its traces.
#include <algorithm>

#include "analysis/follow.hpp"
#include "calls/predictive.hpp"
#include "json/grammar_json.hpp"
#include "json/tables_json.hpp"
#include "json/word_json.hpp"
#include "parse/ll/ll_parser.hpp"

namespace derivo {
namespace {

struct LlRequest {
    ContextFreeGrammar grammar;
    TableGrammar tables;
    LlTable table;
    TablesWriter write;

    LlRequest(const Field& request, Budget& budget)
        : grammar(context_free_grammar_from(request["grammar"])),
          tables(table_grammar(grammar, budget)),
          table(tables, budget),
          write(request["grammar"], grammar, tables) {}

    [[nodiscard]] Json members_json(std::vector<ReasonedSets::Member> members) {
        std::sort(members.begin(), members.end(),
                  [](const auto& a, const auto& b) { return a.lookahead < b.lookahead; });
        Json json = Json::array();
        for (const auto& [lookahead, reason] : members) {
            json.push_back({{"lookahead", write.lookahead(lookahead)},
                            {"rule", write.given_rule(reason.rule)},
                            {"at", reason.at},
                            {"from", reason.from}});
        }
        return json;
    }

    [[nodiscard]] Json cell_json(Variable variable, Lookahead lookahead) {
        Json entries = Json::array();
        for (const auto& [rule, by_follow] : table.cell(variable, lookahead)) {
            entries.push_back({{"rule", write.rule(rule)}, {"byFollow", by_follow}});
        }
        return {{"lookahead", write.lookahead(lookahead)}, {"entries", std::move(entries)}};
    }
};

} // namespace

Json ll_table_call(const Field& request, Budget& budget) {
    LlRequest ll(request, budget);
    const std::vector<Variable>& variables = ll.grammar.variables();
    const RowWindow window(request["options"], variables.size());
    const FirstSets first = first_sets(ll.grammar, budget);
    const ReasonedSets follow = follow_sets(ll.grammar, first, budget);

    std::size_t conflict = 0;
    for (std::size_t row = 0; row < window.from; ++row)
        conflict += ll.table.conflicts(variables[row]).count();
    Json rows = Json::array();
    for (std::size_t row = window.from; row < window.to; ++row) {
        const Variable variable = variables[row];
        Json cells = Json::array();
        for (const Lookahead lookahead : members_of(ll.table.filled(variable))) {
            budget.spend(ll.grammar.rules_of(variable).size());
            cells.push_back(ll.cell_json(variable, lookahead));
            if (ll.table.conflicts(variable)[lookahead]) cells.back()["conflict"] = conflict++;
        }
        rows.push_back({{"variable", ll.write.symbol(variable)},
                        {"nullableBy", ll.write.given_rule(first.nullable.rule_of[variable])},
                        {"first", ll.members_json(first.sets.members(variable))},
                        {"follow", ll.members_json(follow.members(variable))},
                        {"cells", std::move(cells)}});
    }
    return {{"rowCount", variables.size()},
            {"conflictCount", ll.table.conflict_count()},
            {"uselessRules", ll.write.useless_rules()},
            {"rows", std::move(rows)}};
}

Json ll_conflict_call(const Field& request, Budget& budget) {
    LlRequest ll(request, budget);
    const std::uint64_t number = request["number"].natural();
    std::uint64_t before = 0;
    for (const Variable variable : ll.grammar.variables()) {
        for (const Lookahead lookahead : members_of(ll.table.conflicts(variable))) {
            if (before++ < number) continue;
            Json conflict = ll.cell_json(variable, lookahead);
            conflict["row"] = variable.index;
            conflict["variable"] = ll.write.symbol(variable);
            conflict["prefix"] = ll.write.prefix(ll_prefix(ll.table, variable, lookahead, budget));
            return conflict;
        }
    }
    throw Refusal::invalid("no-such-conflict"_code, {std::to_string(number)});
}

Json ll_trace_call(const Field& request, Budget& budget) {
    LlRequest ll(request, budget);
    const Word word = WordReader(as_grammar(ll.grammar)).word_from(request["word"], budget);
    return ll.write.trace(ll_trace(ll.table, word, budget));
}

} // namespace derivo
