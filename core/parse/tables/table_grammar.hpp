// What LL and LR tables are made from: the useful rules of a grammar, with their FIRST and FOLLOW.
// Useless rules take part in no derivation of a word, and would only add conflicts that no word meets.
#pragma once

#include <vector>

#include "analysis/first.hpp"

namespace derivo {

struct TableGrammar {
    /// Has the given vocabulary. An empty language leaves it no rules.
    ContextFreeGrammar useful;
    /// The index that each of its rules has in the given grammar.
    std::vector<RuleIndex> given;
    FirstSets first;
    ReasonedSets follow;
};

[[nodiscard]] TableGrammar table_grammar(const ContextFreeGrammar& grammar, Budget& budget);

} // namespace derivo
