#include "transform/left_cycles.hpp"

#include <algorithm>
#include <vector>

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

/// Kosaraju: note when a depth-first search finishes each variable, then flood backwards from the latest.
ByVariable<std::uint32_t> lead_components(const ContextFreeGrammar& grammar, const std::vector<Lead>& leads) {
    const std::size_t size = grammar.variables().size();
    ByVariable<std::vector<Variable>> unexplored(size);
    ByVariable<std::vector<Variable>> sources(size);
    for (const Lead& lead : leads) {
        unexplored[lead.from].push_back(lead.to);
        sources[lead.to].push_back(lead.from);
    }

    std::vector<Variable> finished;
    std::vector<Variable> stack;
    ByVariable<bool> seen(size);
    const auto visit = [&](Variable variable) {
        if (!seen[variable]) stack.push_back(variable);
        seen[variable] = true;
    };
    for (const Variable root : grammar.variables()) {
        for (visit(root); !stack.empty();) {
            std::vector<Variable>& next = unexplored[stack.back()];
            if (next.empty()) {
                finished.push_back(stack.back());
                stack.pop_back();
            } else {
                visit(next.back());
                next.pop_back();
            }
        }
    }

    ByVariable<std::uint32_t> component(size);
    seen = ByVariable<bool>(size);
    for (auto root = finished.rbegin(); root != finished.rend(); ++root) {
        for (visit(*root); !stack.empty();) {
            const Variable variable = stack.back();
            stack.pop_back();
            component[variable] = root->index;
            for (const Variable source : sources[variable]) visit(source);
        }
    }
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
