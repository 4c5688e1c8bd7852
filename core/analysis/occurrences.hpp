// The graph with an arc from A to B for each B in a body of A. Its cycles are the grammar's recursion.
#pragma once

#include <cstdint>
#include <functional>
#include <vector>

#include "grammar/grammar.hpp"

namespace derivo {

/// A variable in a body, with a note of what stands on each side of it.
struct Occurrence {
    static constexpr unsigned before = 1;
    static constexpr unsigned after = 2;

    RuleIndex rule;
    std::uint32_t place;
    Variable head;
    Variable variable;
    /// The sides that have a symbol that counts, as bits.
    unsigned sides;
};

[[nodiscard]] std::vector<Occurrence> occurrences_in(const ContextFreeGrammar& grammar,
                                                     const std::function<bool(Symbol)>& counts);

/// The variables on a cycle of these arcs that passes each of the given sides. Linear.
[[nodiscard]] std::vector<Variable> variables_on_cycles(const std::vector<Occurrence>& arcs, unsigned sides,
                                                        const ContextFreeGrammar& grammar);

/// A shortest such cycle from the variable. Linear. Precondition: there is one.
[[nodiscard]] std::vector<Occurrence> shortest_cycle(Variable from, const std::vector<Occurrence>& arcs,
                                                     unsigned sides, const ContextFreeGrammar& grammar);

} // namespace derivo
