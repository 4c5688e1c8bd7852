// A rule is useful if it is in some derivation of a word: all its variables are generating, and its head is
// reachable by such rules. Linear in the size of the grammar.
#pragma once

#include <vector>

#include "grammar/grammar.hpp"

namespace derivo {

/// For each rule.
[[nodiscard]] std::vector<bool> useful_rules(const ContextFreeGrammar& grammar);

/// The useful rules, over the same vocabulary.
[[nodiscard]] ContextFreeGrammar useful_part(const ContextFreeGrammar& grammar);

} // namespace derivo
