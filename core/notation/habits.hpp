// What a whole text shows of its author's habits: which names have rules, whether symbols are glued or
// spaced, and which letters are terminals. These settle how each run of letters is split. Linear.
#pragma once

#include "notation/names.hpp"
#include "notation/outline.hpp"

namespace derivo::notation {

struct Habits {
    /// Declared, in angle brackets, or the whole left side of a rule.
    NameSet variables;
    /// Those variables and the declared terminals.
    Names known;
    /// Letters that are terminals beyond doubt: they stand alone, or are glued to a variable.
    NameSet terminal_letters;
    /// Somewhere a space parts two names, as in "if E".
    bool spaces_symbols = false;
    /// Some variable is named by a word, as in "stmt".
    bool uses_words = false;
    /// Some rule has several alternatives.
    bool uses_bars = false;
    bool declares_terminals = false;
};

[[nodiscard]] Habits habits_of(const Outline& outline, Report& report);

} // namespace derivo::notation
