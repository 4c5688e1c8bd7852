// The third stage of reading: takes away what surrounds the rules without being part of them. That is the
// number or bullet before each, and the comma, semicolon or full stop that closes each. Linear.
#pragma once

#include <vector>

#include "notation/lexeme.hpp"

namespace derivo::notation {

[[nodiscard]] std::vector<Lexeme> unwrap(std::vector<Lexeme> lexemes, Report& report);

} // namespace derivo::notation
