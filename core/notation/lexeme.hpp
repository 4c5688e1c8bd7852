// The pieces that a text falls into before anything is known of its grammar.
#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "notation/report.hpp"
#include "notation/spellings.hpp"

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
        run,      ///< letters with nothing between them: one symbol or several
        sign,     ///< anything else that may be a terminal
        quoted,   ///< a terminal
        angled,   ///< a variable
        variable, ///< one that a format or a rewriting has settled, and that no run contains
        empty,
        arrow,
        bar,
    };
    /// What parts a lexeme from the one before. A line is indented if it starts further in than the last
    /// rule.
    enum class Gap { none, space, line, indented_line };

    Kind kind;
    Gap gap;
    /// Without its quotes or brackets. Only the empty word may have none.
    std::string name;
    Span span;
    /// Only a run has them.
    std::vector<Letter> letters;
    /// How wide its gap is, unless it starts a line.
    std::size_t spaces = 0;

    [[nodiscard]] bool starts_line() const { return gap == Gap::line || gap == Gap::indented_line; }
    [[nodiscard]] bool is_glued() const { return gap == Gap::none; }
    [[nodiscard]] bool is_arrow() const { return kind == Kind::arrow; }
    [[nodiscard]] bool is_bar() const { return kind == Kind::bar; }
    [[nodiscard]] bool is_name() const {
        return kind == Kind::run || kind == Kind::angled || kind == Kind::variable;
    }
    [[nodiscard]] bool is_word() const { return is_name() || kind == Kind::quoted; }
    [[nodiscard]] bool is_sign(std::string_view sign) const;
    /// Whether it is one of these, in any case, and not in quotes or angle brackets.
    [[nodiscard]] bool is_in(spellings::Table table) const;
    [[nodiscard]] bool is_number() const;
    /// Whether it looks like a word of a sentence, as Exercise and with do, but abba and aSb do not.
    [[nodiscard]] bool is_prose() const;
};

using Lexemes = std::span<const Lexeme>;

/// Past either end, a nameless sign on a line of its own.
[[nodiscard]] const Lexeme& lexeme_at(Lexemes lexemes, std::size_t at);

/// The lexemes up to the end of the first one's line. Precondition: there is one.
[[nodiscard]] Lexemes first_line(Lexemes lexemes);

/// The place of the first arrow, or the size if there is none.
[[nodiscard]] std::size_t first_arrow(Lexemes lexemes);

/// For each bracket, the place of the one of its kind that closes or opens it. The size, for all else.
[[nodiscard]] std::vector<std::size_t> bracket_partners(Lexemes lexemes);

/// The names, with a space wherever the source has one.
[[nodiscard]] std::string as_written(Lexemes lexemes);

/// Precondition: there is at least one letter or lexeme.
template <class Pieces>
[[nodiscard]] Span span_of(const Pieces& pieces) {
    return {pieces.front().span.from, pieces.back().span.to};
}

[[nodiscard]] std::string joined(Letters letters, std::string_view between = "");

/// Takes the last letter off a run of several, as a run of its own.
[[nodiscard]] Lexeme split_off_last_letter(Lexeme& run);

} // namespace derivo::notation
