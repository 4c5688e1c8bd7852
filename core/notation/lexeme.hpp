// The pieces that a text falls into before anything is known of its grammar.
#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "notation/report.hpp"

namespace derivo::notation {

/// A letter or digit with its subscript and primes, such as a, X₁ or E'. It is never split.
struct Letter {
    char32_t base;
    /// With plain digits and primes: X1, E'.
    std::string name;
    Span span;
};

using Letters = std::span<const Letter>;

struct Lexeme {
    enum class Kind {
        run,    ///< letters with nothing between them: one symbol or several
        sign,   ///< anything else that may be a terminal
        quoted, ///< a terminal
        angled, ///< a variable
        empty,
        arrow,
        bar,
    };
    /// What parts a lexeme from the one before.
    enum class Gap { none, space, line, indented_line };

    Kind kind;
    Gap gap;
    /// Without its quotes or brackets.
    std::string name;
    Span span;
    /// Only a run has them.
    std::vector<Letter> letters;

    [[nodiscard]] bool starts_line() const { return gap == Gap::line || gap == Gap::indented_line; }
    [[nodiscard]] bool is_sign(std::string_view sign) const { return kind == Kind::sign && name == sign; }
    [[nodiscard]] bool is_name() const { return kind == Kind::run || kind == Kind::angled; }
};

using Lexemes = std::span<const Lexeme>;

/// Precondition: there is at least one letter or lexeme.
template <class Pieces>
[[nodiscard]] Span span_of(const Pieces& pieces) {
    return {pieces.front().span.from, pieces.back().span.to};
}

template <class Pieces>
[[nodiscard]] std::string joined(const Pieces& pieces, std::string_view between = "") {
    std::string text;
    for (const auto& piece : pieces) text.append(text.empty() ? "" : between).append(piece.name);
    return text;
}

/// The lexemes up to the end of the first one's line. Precondition: there is one.
[[nodiscard]] inline Lexemes first_line(Lexemes lexemes) {
    std::size_t size = 1;
    while (size < lexemes.size() && !lexemes[size].starts_line()) ++size;
    return lexemes.first(size);
}

} // namespace derivo::notation
