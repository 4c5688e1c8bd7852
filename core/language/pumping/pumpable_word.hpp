// A word to show the lemma on, when the student's own will not do.
#pragma once

#include <optional>

#include "grammar/budget.hpp"
#include "grammar/grammar.hpp"

namespace derivo {

struct PumpableWord {
    /// Then no tree has a repetition.
    bool finite = false;
    /// A short word whose first tree has one, if any was found.
    std::optional<Word> word;
};

[[nodiscard]] PumpableWord pumpable_word(const ContextFreeGrammar& grammar, Budget& budget);

} // namespace derivo
