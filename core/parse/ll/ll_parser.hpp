// Predictive parsing: the stack holds what is still expected. A terminal on top is matched, and a variable
// is expanded by the rule in its cell. The expansions are the leftmost derivation.
#pragma once

#include "parse/ll/ll_table.hpp"
#include "parse/tables/trace.hpp"

namespace derivo {

[[nodiscard]] TableTrace ll_trace(const LlTable& table, const Word& word, Budget& budget);

} // namespace derivo
