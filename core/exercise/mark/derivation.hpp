// Marking a derivation. Any that reaches the word in the order asked for is right. A wrong one is faulted at
// the first step after which the word is out of reach, which a parser decides.
#pragma once

#include <optional>
#include <vector>

#include "exercise/mark/feedback.hpp"
#include "grammar/budget.hpp"
#include "parse/search/derivation.hpp"

namespace derivo::exercise {

/// Precondition: the grammar is context-free and derives the word.
[[nodiscard]] Mark mark_derivation(const Grammar& grammar, const Word& word, DerivationOrder order,
                                   const std::vector<Rewrite>& steps, Budget& budget);

/// Absent if the word is not in the language.
[[nodiscard]] std::optional<std::vector<Rewrite>> solve_derivation(const Grammar& grammar, const Word& word,
                                                                   DerivationOrder order, Budget& budget);

} // namespace derivo::exercise
