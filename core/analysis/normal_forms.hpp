// Whether a grammar's rules have the shapes of a normal form. Linear in the size of the grammar.
#pragma once

#include <vector>

#include "grammar/grammar.hpp"

namespace derivo {

/// The rules that have the start on their right side.
[[nodiscard]] std::vector<Production> rules_using_start(const ContextFreeGrammar& grammar);

/// Every rule is A → BC or A → a, or else S → λ with the start S on no right side.
[[nodiscard]] bool is_chomsky_form(const ContextFreeGrammar& grammar);

} // namespace derivo
