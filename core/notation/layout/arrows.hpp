// Decides which of the signs that may be arrows, such as = and :, are. Linear.
#pragma once

#include <vector>

#include "notation/lexeme.hpp"

namespace derivo::notation {

/// In a text with no sure arrow, the sign that opens most rules is its arrow. Any other draws a warning.
void find_arrows(std::vector<Lexeme>& lexemes, Report& report);

} // namespace derivo::notation
