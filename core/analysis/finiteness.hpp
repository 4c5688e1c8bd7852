// A language is infinite just if a useful variable has A ⇒⁺ uAv with uv not empty: that is, if the graph of
// the useful rules has a cycle with an arc that can add letters. Linear in the size of the grammar.
#pragma once

#include <vector>

#include "analysis/occurrences.hpp"

namespace derivo {

struct Finiteness {
    /// The variables of the useful rules.
    std::vector<Variable> variables;
    /// The arcs of the useful rules. One has a side if a symbol there derives more than λ.
    std::vector<Occurrence> arcs;
    /// A cycle that adds letters. Empty if the language is finite.
    std::vector<Occurrence> cycle;
    /// Whether the graph has any cycle at all.
    bool cyclic = false;
};

[[nodiscard]] Finiteness finiteness(const ContextFreeGrammar& grammar);

} // namespace derivo
