// The form that the triple construction needs: acceptance by empty stack, and every move pops one symbol.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "automata/pushdown/pda.hpp"
#include "grammar/budget.hpp"

namespace derivo::automata {

/// A move that pushes k symbols gives up to |Q|ᵏ rules, so long pushes may have to be made two at a time.
enum class Pushes : std::uint8_t { whole, split };

struct SimplePda {
    Pda pda;
    /// For each move, the given move that it begins, if any.
    std::vector<std::optional<MoveIndex>> origins;
};

/// An automaton already in this form stays as it is.
[[nodiscard]] SimplePda simple_form(const Pda& given, Pushes pushes, Budget& budget);

} // namespace derivo::automata
