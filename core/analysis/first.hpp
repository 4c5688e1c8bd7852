// FIRST(A) holds each terminal a with A ⇒* aβ. A rule A → αXβ whose α is nullable puts FIRST(X) in FIRST(A).
// Costs the size of the grammar times the number of terminals, at worst.
#pragma once

#include <span>

#include "analysis/lookahead.hpp"
#include "analysis/marking.hpp"

namespace derivo {

struct FirstSets {
    /// Textbooks put λ in FIRST(A) for these variables.
    Marking nullable;
    /// A reason's `at` and `from` are both the place of X.
    ReasonedSets sets;

    /// Adds FIRST of a string of symbols to a set, and says whether the string is nullable.
    bool add_first_of(std::span<const Symbol> symbols, LookaheadSet& into, Budget& budget) const;

    [[nodiscard]] bool can_begin(Symbol symbol, Lookahead lookahead) const {
        return symbol.is_terminal() ? symbol.terminal().index == lookahead
                                    : sets[symbol.variable()][lookahead];
    }
};

[[nodiscard]] FirstSets first_sets(const ContextFreeGrammar& grammar, Budget& budget);

} // namespace derivo
