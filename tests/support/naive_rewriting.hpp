// The reference for grammars of any type: apply every rule at every place until nothing new appears.
#pragma once

#include <cstdint>
#include <set>

#include "grammar/grammar.hpp"

namespace derivo::testing {

/// The sentential forms that have a derivation in which no form is longer than `max_length`.
[[nodiscard]] std::set<Form> naive_forms(const Grammar& grammar, std::size_t max_length);

/// A few rules over S, A, B, a and b, with left sides of up to three symbols.
[[nodiscard]] Grammar random_general_grammar(std::uint32_t seed, bool may_shrink);

} // namespace derivo::testing
