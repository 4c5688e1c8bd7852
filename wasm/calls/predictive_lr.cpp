// The LR automaton and table by rows, their conflicts and their traces.
#include <algorithm>
#include <map>
#include <memory>

#include "calls/predictive.hpp"
#include "json/grammar_json.hpp"
#include "json/tables_json.hpp"
#include "json/word_json.hpp"
#include "parse/lr/lr_parser.hpp"
#include "parse/lr/lr_table.hpp"

namespace derivo {
namespace {

struct BuiltLr {
    ContextFreeGrammar grammar;
    LrMethod method;
    TableGrammar tables;
    LrAutomaton automaton;
    /// For each state, and then for the whole table.
    std::vector<std::uint64_t> conflicts_before{0};

    BuiltLr(ContextFreeGrammar given, LrMethod wanted, Budget& budget)
        : grammar(std::move(given)),
          method(wanted),
          tables(table_grammar(grammar, budget)),
          automaton(lr_automaton(tables, method, budget)) {
        for (const LrState& state : automaton.states) {
            conflicts_before.push_back(conflicts_before.back() + lr_conflicts(automaton, state).count());
        }
    }
};

/// The last automaton is kept, since a view asks about one many times. Names play no part in it.
const BuiltLr& built_lr(const ContextFreeGrammar& grammar, const Field& options, Budget& budget) {
    static std::unique_ptr<BuiltLr> last;
    const auto method = options["method"].option<LrMethod>({{"lalr1", LrMethod::lalr1},
                                                            {"lr0", LrMethod::lr0},
                                                            {"slr1", LrMethod::slr1},
                                                            {"lr1", LrMethod::lr1}});
    const bool same = last && last->method == method && last->grammar.start() == grammar.start() &&
                      last->grammar.terminals() == grammar.terminals() &&
                      last->grammar.rules() == grammar.rules();
    if (!same) {
        last.reset();
        last = std::make_unique<BuiltLr>(grammar, method, budget);
    }
    return *last;
}

struct LrRequest {
    ContextFreeGrammar grammar;
    const BuiltLr& built;
    const LrAutomaton& automaton;
    TablesWriter write;

    LrRequest(const Field& request, Budget& budget)
        : grammar(context_free_grammar_from(request["grammar"])),
          built(built_lr(grammar, request["options"], budget)),
          automaton(built.automaton),
          write(request["grammar"], grammar, built.tables) {}

    [[nodiscard]] Json item_json(const LrItem& item) {
        return {{"rule", write.rule(item.rule)}, {"dot", item.dot}};
    }

    [[nodiscard]] Json moves_json(const LrState& state, bool terminals_too) {
        Json moves = Json::array();
        for (const auto& [symbol, to] : state.moves) {
            if (terminals_too || symbol.is_variable())
                moves.push_back({{"symbol", write.symbol(symbol)}, {"to", to}});
        }
        return moves;
    }

    [[nodiscard]] Json cell_json(const std::vector<LrAction>& cell, Lookahead lookahead) {
        Json actions = Json::array();
        for (const auto& [kind, target] : cell) {
            Json& action = actions.emplace_back(Json{{"action", "accept"}});
            if (kind == LrAction::Kind::shift) action = {{"action", "shift"}, {"to", target}};
            if (kind == LrAction::Kind::reduce) action = {{"action", "reduce"}, {"rule", write.rule(target)}};
        }
        return {{"lookahead", write.lookahead(lookahead)}, {"actions", std::move(actions)}};
    }
};

} // namespace

Json lr_states_call(const Field& request, Budget& budget) {
    LrRequest lr(request, budget);
    const RowWindow window(request["options"], lr.automaton.states.size());
    Json states = Json::array();
    for (std::size_t id = window.from; id < window.to; ++id) {
        const LrState& state = lr.automaton.states[id];
        // A state's many items have few sets of lookaheads, so each set is written once.
        std::map<LookaheadSet, std::size_t> numbers;
        Json sets = Json::array();
        Json items = Json::array();
        for (const LrItem& item : lr.automaton.items.closure(state.kernel, budget)) {
            items.push_back(lr.item_json(item));
            if (item.lookaheads.empty()) continue;
            const auto [known, is_new] = numbers.try_emplace(item.lookaheads, numbers.size());
            if (is_new) sets.push_back(lr.write.lookaheads(item.lookaheads));
            items.back()["set"] = known->second;
        }
        states.push_back(
            {{"items", std::move(items)},
             {"sets", std::move(sets)},
             {"kernelSize", state.kernel.size()},
             {"moves", lr.moves_json(state, true)},
             {"conflictCount", lr.built.conflicts_before[id + 1] - lr.built.conflicts_before[id]}});
    }
    return {{"stateCount", lr.automaton.states.size()}, {"states", std::move(states)}};
}

Json lr_table_call(const Field& request, Budget& budget) {
    LrRequest lr(request, budget);
    const RowWindow window(request["options"], lr.automaton.states.size());
    std::uint64_t conflict = lr.built.conflicts_before[window.from];
    Json rows = Json::array();
    for (std::size_t id = window.from; id < window.to; ++id) {
        const LrState& state = lr.automaton.states[id];
        Json cells = Json::array();
        for (Lookahead lookahead = 0; lookahead <= end_of_input(lr.grammar); ++lookahead) {
            budget.spend(10 + state.reductions.size());
            const std::vector<LrAction> cell = lr_actions(lr.automaton, state, lookahead);
            if (!cell.empty()) cells.push_back(lr.cell_json(cell, lookahead));
            if (cell.size() > 1) cells.back()["conflict"] = conflict++;
        }
        rows.push_back({{"cells", std::move(cells)}, {"gotos", lr.moves_json(state, false)}});
    }
    return {{"rowCount", lr.automaton.states.size()},
            {"conflictCount", lr.built.conflicts_before.back()},
            {"uselessRules", lr.write.useless_rules()},
            {"rows", std::move(rows)}};
}

Json lr_conflict_call(const Field& request, Budget& budget) {
    LrRequest lr(request, budget);
    const std::uint64_t number = request["number"].natural();
    const std::vector<std::uint64_t>& before = lr.built.conflicts_before;
    if (number >= before.back()) throw Refusal::invalid("no-such-conflict"_code, {std::to_string(number)});
    const auto id =
        static_cast<LrStateId>(std::upper_bound(before.begin(), before.end(), number) - before.begin() - 1);
    const LrState& state = lr.automaton.states[id];
    const Lookahead lookahead = members_of(lr_conflicts(lr.automaton, state))[number - before[id]];

    Json conflict = lr.cell_json(lr_actions(lr.automaton, state, lookahead), lookahead);
    conflict["row"] = id;
    conflict["prefix"] = lr.write.prefix(lr_prefix(lr.automaton, id, lookahead, budget));
    Json& shifting = conflict["shifting"] = Json::array();
    for (const LrItem& item : lr.automaton.items.closure(state.kernel, budget)) {
        const std::span<const Symbol> rest = lr.automaton.items.rest(item);
        if (!rest.empty() && rest[0] == Symbol(Terminal{lookahead})) shifting.push_back(lr.item_json(item));
    }
    return conflict;
}

Json lr_trace_call(const Field& request, Budget& budget) {
    LrRequest lr(request, budget);
    const Word word = WordReader(as_grammar(lr.grammar)).word_from(request["word"], budget);
    return lr.write.trace(lr_trace(lr.automaton, word, budget));
}

} // namespace derivo
