// What the user may say in place of the reader's guesses. An option that does not fit the text is ignored.
#pragma once

#include <optional>
#include <string>
#include <unordered_map>

namespace derivo::notation {

enum class Notation {
    automatic,
    plain,   ///< brackets, * and + are terminals
    letters, ///< plain, and every letter is a symbol
    words,   ///< plain, and only spaces and signs part symbols
    ebnf,
    yacc,
    nltk,
    grammophone,
    jflap,
};

/// What a name or sign stands for.
enum class Meaning {
    variable,
    terminal,
    empty,
    symbols,     ///< several, glued together
    bar,         ///< "or"
    punctuation, ///< nothing
};

struct ReadOptions {
    Notation notation = Notation::automatic;
    std::string start;
    std::unordered_map<std::string, Meaning> meanings;

    [[nodiscard]] std::optional<Meaning> meaning_of(const std::string& name) const {
        if (meanings.empty()) return std::nullopt;
        const auto found = meanings.find(name);
        return found == meanings.end() ? std::nullopt : std::optional(found->second);
    }
};

} // namespace derivo::notation
