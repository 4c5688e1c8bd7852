// The look of a run of letters, which hints at whether it is one name.
// Precondition of each: there is at least one letter.
#pragma once

#include <algorithm>

#include "notation/characters.hpp"
#include "notation/lexeme.hpp"
#include "notation/names.hpp"

namespace derivo::notation {

[[nodiscard]] inline bool is_capital_letter(const Letter& letter) {
    return is_capital(letter.base);
}

/// A capital and then only small letters: Expr.
[[nodiscard]] inline bool is_capitalised(Letters letters) {
    const auto is_small = [](const Letter& letter) {
        return is_letter(letter.base) && !is_capital(letter.base);
    };
    return is_capital_letter(letters[0]) && std::all_of(letters.begin() + 1, letters.end(), is_small);
}

/// A letter and then only digits: A, X12.
[[nodiscard]] inline bool is_numbered(Letters letters) {
    return (letters.size() == 1 || !is_digit(letters[0].base)) &&
           std::all_of(letters.begin() + 1, letters.end(),
                       [](const Letter& letter) { return is_digit(letter.base); });
}

/// Digits, or letters close together in the alphabet, as in 011, abba, xyz and abcde, but seldom in a word.
[[nodiscard]] inline bool looks_like_letters(Letters letters) {
    char32_t least = letters[0].base;
    char32_t most = least;
    bool consecutive = true;
    for (std::size_t at = 0; at < letters.size(); ++at) {
        least = std::min(least, letters[at].base);
        most = std::max(most, letters[at].base);
        consecutive &= letters[at].base == letters[0].base + at;
    }
    return is_digit(most) || most - least < 4 || consecutive;
}

/// Whether a one-letter variable is glued to other symbols, as in aSb but not in Sun. Takes any lexeme.
[[nodiscard]] inline bool glues_symbols(const Lexeme& lexeme, const NameSet& heads) {
    const auto is_head = [&](const Letter& one) {
        return is_capital_letter(one) && heads.contains(one.name);
    };
    return lexeme.letters.size() > 1 && std::any_of(lexeme.letters.begin(), lexeme.letters.end(), is_head) &&
           !lexeme.is_prose() && !heads.contains(lexeme.name);
}

} // namespace derivo::notation
