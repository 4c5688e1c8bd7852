// The triple construction. The variable [p A q] derives the words that take the automaton from p to q while
// popping A. A move from p to r that reads a and replaces A by B₁…Bₖ gives the rules
//     [p A sₖ] → a [r B₁ s₁] [s₁ B₂ s₂] … [sₖ₋₁ Bₖ sₖ].
// Only triples that derive a word and are reachable from the start are made, so the grammar is born clean.
#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "automata/pushdown/simple_form.hpp"
#include "grammar/grammar.hpp"

namespace derivo::automata {

struct Triple {
    State from;
    StackSymbol top;
    State to;
    auto operator<=>(const Triple&) const = default;
};

struct TripleGrammar {
    SimplePda simple;
    /// Its terminals are the automaton's, with the same numbers. Its variables have short names.
    ContextFreeGrammar grammar;
    /// What each variable stands for. The first is the start, which stands for none.
    std::vector<std::optional<Triple>> triples;
    /// The move of `simple` behind each rule. The start's rules have none.
    std::vector<std::optional<MoveIndex>> moves;
};

/// Splits long pushes only if the grammar would otherwise pass the limit, and refuses if it still would.
[[nodiscard]] TripleGrammar triple_grammar(const Pda& pda, const Limit& rules, Budget& budget);

} // namespace derivo::automata
