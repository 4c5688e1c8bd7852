// Characters become lexemes, and comments and spaces go. Look-alike
// characters are made plain, except between quotes, where everything is kept. Linear.
#pragma once

#include <vector>

#include "notation/decode.hpp"
#include "notation/lexeme.hpp"

namespace derivo::notation {

[[nodiscard]] std::vector<Lexeme> scan(const Text& text, const ReadOptions& options, Report& report);

} // namespace derivo::notation
