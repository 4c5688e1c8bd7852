// Marking a CYK table. Each wrong cell is worked again from the student's own shorter cells: if that explains
// all that is wrong with it, the fault is only a consequence.
#pragma once

#include <string>
#include <vector>

#include "exercise/mark/feedback.hpp"
#include "grammar/budget.hpp"

namespace derivo::exercise {

/// As typed, by length and then by start. Missing cells are blank, and blank is ∅.
using TypedTable = std::vector<std::vector<std::string>>;

/// Precondition for both: Chomsky form.
[[nodiscard]] Mark mark_cyk(const ContextFreeGrammar& grammar, const Word& word, const TypedTable& answer,
                            Budget& budget);
[[nodiscard]] TypedTable solve_cyk(const ContextFreeGrammar& grammar, const Word& word, Budget& budget);

} // namespace derivo::exercise
