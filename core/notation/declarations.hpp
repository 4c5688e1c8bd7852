// Lines that say what the rules alone cannot: V = {S, A}, Σ = {a, b}, and the start, as G = (V, Σ, P, S)
// or as "start: S". Linear.
#pragma once

#include "notation/outline.hpp"

namespace derivo::notation {

/// Whether the line declares something, well or badly. Where rules are written with : or =, as they are
/// in a text with no other arrow, "start: S" is one of them.
[[nodiscard]] bool take_declarations(Lexemes line, bool text_has_arrows, Declarations& declared,
                                     Report& report);

} // namespace derivo::notation
