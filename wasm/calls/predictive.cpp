// FIRST, FOLLOW and the grammar's classes, and the list of all the calls about parsing tables.
#include "calls/predictive.hpp"

#include "analysis/follow.hpp"
#include "json/grammar_json.hpp"
#include "json/parse_request.hpp"
#include "parse/predictive.hpp"

namespace derivo {
namespace {

Json predictive_call(const Field& request, Budget& budget) {
    const ContextFreeGrammar grammar = context_free_grammar_from(request["grammar"]);
    const FirstSets first = first_sets(grammar, budget);
    const ReasonedSets follow = follow_sets(grammar, first, budget);
    NameWriter name(grammar.vocabulary());
    const auto terminals_in = [&](const LookaheadSet& set) {
        Json terminals = Json::array();
        for (const Lookahead member : members_of(set)) {
            if (member != end_of_input(grammar)) terminals.push_back(name(Terminal{member}));
        }
        return terminals;
    };

    Json result{{"first", Json::object()},
                {"follow", Json::object()},
                {"nullable", Json::array()},
                {"followedByEnd", Json::array()}};
    for (const Variable variable : grammar.variables()) {
        const std::string& key = grammar.vocabulary().name(variable);
        result["first"][key] = terminals_in(first.sets[variable]);
        result["follow"][key] = terminals_in(follow[variable]);
        if (first.nullable.contains(variable)) result["nullable"].push_back(key);
        if (follow[variable][end_of_input(grammar)]) result["followedByEnd"].push_back(key);
    }

    const GrammarClasses classes = grammar_classes(grammar, budget);
    const auto verdict = [](std::optional<bool> holds) { return holds ? Json(*holds) : Json(); };
    result["classes"] = {{"ll1", verdict(classes.ll1)},
                         {"lr0", verdict(classes.lr0)},
                         {"slr1", verdict(classes.slr1)},
                         {"lalr1", verdict(classes.lalr1)},
                         {"lr1", verdict(classes.lr1)}};
    return result;
}

} // namespace

Calls predictive_calls() {
    return {{"predictive", predictive_call},  {"llTable", ll_table_call},   {"llConflict", ll_conflict_call},
            {"llTrace", ll_trace_call},       {"lrStates", lr_states_call}, {"lrTable", lr_table_call},
            {"lrConflict", lr_conflict_call}, {"lrTrace", lr_trace_call}};
}

} // namespace derivo
