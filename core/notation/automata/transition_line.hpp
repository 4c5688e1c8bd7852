// Cuts δ(p, a, X) = {(q, γ), …} or δ(p, a) = {q, …} into its fields. Brackets are common symbols, so they are
// not matched in pairs: a ) ends a side or a pair only where what follows it says so.
#pragma once

#include <string>
#include <vector>

#include "notation/automata/glyphs.hpp"

namespace derivo::notation {

struct TransitionLine {
    struct Target {
        std::string state;
        Glyphs push;
    };

    bool has_stack = false;
    std::string from;
    /// Empty for λ.
    std::string read;
    Glyphs pop;
    std::vector<Target> targets;
};

/// Precondition: the line has a "(".
[[nodiscard]] TransitionLine transition_in(Glyphs line);

} // namespace derivo::notation
