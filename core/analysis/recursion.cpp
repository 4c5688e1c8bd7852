#include "analysis/recursion.hpp"

#include <utility>

#include "analysis/nullable.hpp"

namespace derivo {

std::vector<FollowedForm> forms_along(const std::vector<Occurrence>& cycle,
                                      const ContextFreeGrammar& grammar) {
    constexpr std::size_t most_steps = 12;
    std::vector<FollowedForm> forms{{{cycle[0].head}}};
    Form before;
    Form after_reversed;
    for (std::size_t step = 1; step <= cycle.size(); ++step) {
        const Occurrence& arc = cycle[step - 1];
        const Form& body = grammar.rules()[arc.rule].body;
        before.insert(before.end(), body.begin(), body.begin() + arc.place);
        after_reversed.insert(after_reversed.end(), body.rbegin(), body.rend() - arc.place - 1);
        if (step >= most_steps && step < cycle.size()) continue;
        FollowedForm next{before, before.size(), step > most_steps};
        next.form.push_back(arc.variable);
        next.form.insert(next.form.end(), after_reversed.rbegin(), after_reversed.rend());
        forms.push_back(std::move(next));
    }
    return forms;
}

Recursion recursion(RecursionKind kind, const ContextFreeGrammar& grammar, std::size_t derivations) {
    const bool embedding = kind == RecursionKind::self_embedding;
    const Marking nullable = nullable_variables(grammar);
    std::vector<Occurrence> arcs =
        occurrences_in(grammar, [&](Symbol symbol) { return embedding || !nullable.contains(symbol); });
    const unsigned clear_side = kind == RecursionKind::left ? Occurrence::before : Occurrence::after;
    if (!embedding) std::erase_if(arcs, [&](const Occurrence& arc) { return (arc.sides & clear_side) != 0; });
    const unsigned sides = embedding ? Occurrence::before | Occurrence::after : 0;

    Recursion result{variables_on_cycles(arcs, sides, grammar)};
    for (std::size_t i = 0; i < derivations && i < result.variables.size(); ++i) {
        std::vector<FollowedForm> forms =
            forms_along(shortest_cycle(result.variables[i], arcs, sides, grammar), grammar);
        const Form& last = forms.back().form;
        const auto place = last.begin() + static_cast<std::ptrdiff_t>(forms.back().place);
        Form erased = kind == RecursionKind::left ? Form(place, last.end()) : Form(last.begin(), place + 1);
        if (!embedding && erased.size() < last.size()) {
            const std::size_t left_at = kind == RecursionKind::left ? 0 : erased.size() - 1;
            forms.push_back({std::move(erased), left_at, true});
        }
        result.derivations.push_back(std::move(forms));
    }
    return result;
}

} // namespace derivo
