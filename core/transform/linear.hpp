// Right-linear ↔ left-linear in three steps: keep the start off every right side; draw the rules as a graph
// with a node for each variable and one for λ; swap the start with λ, reverse the edges and read the rules.
// Linear, unless unit rules have to be removed first.
#pragma once

#include <optional>
#include <vector>

#include "grammar/budget.hpp"
#include "transform/step.hpp"

namespace derivo {

/// Where a rule has its variable: A → Ba or A → aB.
enum class LinearSide : std::uint8_t { left, right };

/// A → aB and A → Ba are both an edge from A to B, and A → a is one to the node λ. Absent parts are λ.
struct LinearEdge {
    Variable from;
    std::optional<Variable> to;
    std::optional<Terminal> label;
};

struct LinearConversion {
    Transformed transformed;
    /// Both are empty if the grammar had its variables on the wanted side already.
    std::vector<LinearEdge> before;
    std::vector<LinearEdge> after;
};

/// The given rules may have any number of terminals, as in A → abB and A → B; the result's have one, or are
/// λ rules. Refuses a grammar that is neither left-linear nor right-linear, naming the rules in the way.
[[nodiscard]] LinearConversion convert_linear(const ContextFreeGrammar& grammar, LinearSide wanted,
                                              Budget& budget);

} // namespace derivo
