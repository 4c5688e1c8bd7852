// What a text says beside its rules: tuples G = (…) in any order, sets such as Σ = {a, b}, headed lists such
// as "Terminals: a, b", and the start. Linear.
#pragma once

#include <vector>

#include "notation/outline.hpp"

namespace derivo::notation {

/// Leaves only the lexemes that declare nothing. Where rules are written with : or =, "start: S" is a rule.
[[nodiscard]] Declarations take_declarations(std::vector<Lexeme>& lexemes, Report& report);

} // namespace derivo::notation
