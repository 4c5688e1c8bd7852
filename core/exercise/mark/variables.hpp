// Marking a set of variables: the nullable, the generating or the reachable ones.
#pragma once

#include <string>
#include <string_view>

#include "analysis/marking.hpp"
#include "exercise/exercise.hpp"
#include "exercise/mark/feedback.hpp"
#include "grammar/budget.hpp"

namespace derivo::exercise {

/// Precondition for all: the kind is one of those three.
[[nodiscard]] Marking wanted_variables(Kind kind, const ContextFreeGrammar& grammar);
[[nodiscard]] Mark mark_variables(Kind kind, const ContextFreeGrammar& grammar, std::string_view answer,
                                  Budget& budget);
[[nodiscard]] std::string solve_variables(Kind kind, const ContextFreeGrammar& grammar);

} // namespace derivo::exercise
