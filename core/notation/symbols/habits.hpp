// What a whole text shows of its author's habits: which names have rules, whether symbols are glued or
// spaced, and which letters are terminals. These settle how each run of letters is split. Linear.
#pragma once

#include "notation/names.hpp"
#include "notation/outline.hpp"

namespace derivo::notation {

struct Habits {
    const ReadOptions& options;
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

    bool declares_terminals = false;
    /// The terminals written in quotes.
    NameSet quoted;
};

[[nodiscard]] Habits habits_of(const Outline& outline, const ReadOptions& options, Report& report);

} // namespace derivo::notation
