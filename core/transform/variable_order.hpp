// Removing left recursion and reaching Greibach form both take the variables in a fixed order. Any order
// gives the right language, but the size of the result can differ exponentially.
#pragma once

#include <string>
#include <vector>

#include "grammar/grammar.hpp"

namespace derivo {

/// The variables that have rules: the start, then the rest as they are written.
[[nodiscard]] std::vector<Variable> written_order(const ContextFreeGrammar& grammar);

/// Puts A before B where A → Bα. If such rules contradict each other, in a grammar of a few variables, it
/// then moves variables about while that lowers an estimate of the size of Greibach form.
[[nodiscard]] std::vector<Variable> suggested_order(const ContextFreeGrammar& grammar, bool start_first);

/// The variables of `usual`, with the named ones sorted as they are named, in the places they hold between
/// them. Refuses a name that is no variable.
[[nodiscard]] std::vector<Variable> rearranged(std::vector<Variable> usual,
                                               const std::vector<std::string>& names,
                                               const Vocabulary& vocabulary);

/// Each variable's place in the order. One that is not in it comes after them all.
[[nodiscard]] ByVariable<std::size_t> ranks_in(const std::vector<Variable>& order, std::size_t variables);

} // namespace derivo
