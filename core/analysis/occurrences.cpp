#include "analysis/occurrences.hpp"

#include <algorithm>

#include "analysis/components.hpp"

namespace derivo {

std::vector<Occurrence> occurrences_in(const ContextFreeGrammar& grammar,
                                       const std::function<bool(Symbol)>& counts) {
    std::vector<Occurrence> found;
    for (RuleIndex rule = 0; rule < grammar.rules().size(); ++rule) {
        const auto& [head, body] = grammar.rules()[rule];
        auto later = std::count_if(body.begin(), body.end(), counts);
        bool earlier = false;
        for (std::uint32_t place = 0; place < body.size(); ++place) {
            const bool counted = counts(body[place]);
            if (counted) --later;
            const unsigned sides = (earlier ? Occurrence::before : 0) | (later > 0 ? Occurrence::after : 0);
            if (body[place].is_variable())
                found.push_back({rule, place, head, body[place].variable(), sides});
            earlier = earlier || counted;
        }
    }
    return found;
}

std::vector<Variable> variables_on_cycles(const std::vector<Occurrence>& arcs, unsigned sides,
                                          const ContextFreeGrammar& grammar) {
    Successors graph(grammar.variables().size());
    for (const Occurrence& arc : arcs) graph[arc.head.index].push_back(arc.variable.index);
    const Components components = strong_components(graph);

    // One cycle can take in every arc of a component.
    constexpr unsigned has_arc = 4;
    std::vector<unsigned> passed(components.members.size());
    for (const Occurrence& arc : arcs) {
        const std::uint32_t component = components.of[arc.head.index];
        if (component == components.of[arc.variable.index])
            passed[component] |= has_arc | (arc.sides & sides);
    }
    std::vector<Variable> variables = grammar.variables();
    std::erase_if(variables, [&](Variable variable) {
        return passed[components.of[variable.index]] != (has_arc | sides);
    });
    return variables;
}

std::vector<Occurrence> shortest_cycle(Variable from, const std::vector<Occurrence>& arcs, unsigned sides,
                                       const ContextFreeGrammar& grammar) {
    Successors leaving(grammar.variables().size());
    for (std::uint32_t arc = 0; arc < arcs.size(); ++arc) leaving[arcs[arc].head.index].push_back(arc);

    struct Arrival {
        Variable at;
        unsigned sides;
        std::uint32_t arc;
        std::uint32_t previous;
    };
    std::vector<Arrival> queue{{from, 0, 0, 0}};
    std::vector<bool> seen(4 * leaving.size());
    std::uint32_t next = 0;
    for (; next == 0 || queue[next].at != from || queue[next].sides != sides; ++next) {
        for (const std::uint32_t arc : leaving[queue[next].at.index]) {
            const Arrival arrival{arcs[arc].variable, (queue[next].sides | arcs[arc].sides) & sides, arc,
                                  next};
            const std::size_t state = 4 * std::size_t{arrival.at.index} + arrival.sides;
            if (!seen[state]) queue.push_back(arrival);
            seen[state] = true;
        }
    }
    std::vector<Occurrence> cycle;
    for (; next != 0; next = queue[next].previous) cycle.push_back(arcs[queue[next].arc]);
    std::reverse(cycle.begin(), cycle.end());
    return cycle;
}

} // namespace derivo
