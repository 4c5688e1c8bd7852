#include "analysis/finiteness.hpp"

#include <algorithm>
#include <utility>

#include "analysis/useful.hpp"

namespace derivo {
namespace {

/// Those whose useful rules lead to a terminal.
ByVariable<bool> variables_with_letters(const ContextFreeGrammar& grammar, const std::vector<bool>& useful) {
    ByVariable<std::vector<Variable>> users(grammar.variables().size());
    std::vector<Variable> pending;
    for (RuleIndex rule = 0; rule < useful.size(); ++rule) {
        if (!useful[rule]) continue;
        const auto& [head, body] = grammar.rules()[rule];
        for (const Symbol symbol : body)
            (symbol.is_terminal() ? pending : users[symbol.variable()]).push_back(head);
    }
    ByVariable<bool> has_letters(users.size());
    while (!pending.empty()) {
        const Variable variable = pending.back();
        pending.pop_back();
        if (!has_letters[variable])
            pending.insert(pending.end(), users[variable].begin(), users[variable].end());
        has_letters[variable] = true;
    }
    return has_letters;
}

} // namespace

Finiteness finiteness(const ContextFreeGrammar& grammar) {
    const std::vector<bool> useful = useful_rules(grammar);
    const ByVariable<bool> has_letters = variables_with_letters(grammar, useful);

    Finiteness result;
    for (const Variable variable : grammar.variables()) {
        const std::vector<RuleIndex>& rules = grammar.rules_of(variable);
        if (std::any_of(rules.begin(), rules.end(), [&](RuleIndex rule) { return useful[rule]; }))
            result.variables.push_back(variable);
    }
    result.arcs = occurrences_in(
        grammar, [&](Symbol symbol) { return symbol.is_terminal() || has_letters[symbol.variable()]; });
    std::erase_if(result.arcs, [&](const Occurrence& arc) { return !useful[arc.rule]; });
    result.cyclic = !variables_on_cycles(result.arcs, 0, grammar).empty();

    for (const unsigned side : {Occurrence::before, Occurrence::after}) {
        const std::vector<Variable> growing = variables_on_cycles(result.arcs, side, grammar);
        if (growing.empty()) continue;
        std::vector<Occurrence> cycle = shortest_cycle(growing[0], result.arcs, side, grammar);
        if (result.cycle.empty() || cycle.size() < result.cycle.size()) result.cycle = std::move(cycle);
    }
    return result;
}

} // namespace derivo
