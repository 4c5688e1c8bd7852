#include "transform/left_cycles.hpp"

#include <algorithm>
#include <vector>

#include "analysis/components.hpp"
#include "analysis/nullable.hpp"

namespace derivo {
namespace {

/// An edge of the graph, with the rule and the position that it comes from.
struct Lead {
    Variable from;
    Variable to;
    const Production* rule;
    std::size_t position;
};

ByVariable<std::uint32_t> lead_components(const ContextFreeGrammar& grammar, const std::vector<Lead>& leads) {
    Successors graph(grammar.variables().size());
    for (const Lead& lead : leads) graph[lead.from.index].push_back(lead.to.index);
    const Components components = strong_components(graph);
    ByVariable<std::uint32_t> component(graph.size());
    for (const Variable variable : grammar.variables()) component[variable] = components.of[variable.index];
    return component;
}

} // namespace

LeftCycles left_cycles(const ContextFreeGrammar& grammar) {
    const Marking nullable = nullable_variables(grammar);
    std::vector<Lead> leads;
    // The leads whose β is nullable too.
    std::vector<Lead> bare_leads;
    for (const Production& rule : grammar.rules()) {
        const Form& body = rule.body;
        std::size_t nullable_from = body.size();
        while (nullable_from > 0 && nullable.contains(body[nullable_from - 1])) --nullable_from;
        for (std::size_t i = 0; i < body.size() && body[i].is_variable(); ++i) {
            leads.push_back({rule.head, body[i].variable(), &rule, i});
            if (i + 1 >= nullable_from) bare_leads.push_back(leads.back());
            if (!nullable.contains(body[i])) break;
        }
    }

    LeftCycles cycles{lead_components(grammar, leads), ByVariable<bool>(grammar.variables().size())};
    for (const Lead& lead : leads) {
        if (cycles.component[lead.from] != cycles.component[lead.to]) continue;
        cycles.recursive[lead.from] = true;
        if (lead.position > 0 && !cycles.hidden) cycles.hidden = *lead.rule;
    }
    const ByVariable<std::uint32_t> bare = lead_components(grammar, bare_leads);
    const auto circular = std::find_if(bare_leads.begin(), bare_leads.end(),
                                       [&](const Lead& lead) { return bare[lead.from] == bare[lead.to]; });
    if (circular != bare_leads.end()) cycles.circular = *circular->rule;
    return cycles;
}

} // namespace derivo
