// What a declaration is about: by its label where it has a known one, and otherwise by how its names are
// used.
#pragma once

#include <vector>

#include "notation/outline.hpp"

namespace derivo::notation {

enum class Topic { unknown, variables, terminals, rules, start };

/// Of a heading such as "Non-terminal symbols".
[[nodiscard]] Topic topic_of_words(Lexemes label);
/// Of a name such as V, Σ_T or P'.
[[nodiscard]] Topic topic_of_name(const Lexeme& name);

struct LabelledSet {
    Topic topic;
    std::vector<Lexeme> members;
};

/// Of a tuple's unlabelled sets, the one richer in heads of rules holds the variables.
void declare_sets(std::vector<LabelledSet> sets, const NameSet& heads, Declarations& declared);

} // namespace derivo::notation
