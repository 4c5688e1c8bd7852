// Alternatives that stand for the empty word without writing λ or ε: a blank, eps, #. Linear.
#pragma once

#include "notation/symbols/habits.hpp"

namespace derivo::notation {

class EmptyWords {
public:
    EmptyWords(const Outline& outline, const Habits& habits, Report& report);

    /// Whether it is blank, or one word or sign that stands for λ. Reports any doubt about it.
    [[nodiscard]] bool means_empty(const Alternative& alternative) const;

private:
    /// Whether nothing else in the text shows the lexeme to be a symbol.
    [[nodiscard]] bool is_unexplained(const Lexeme& lexeme) const;

    /// As "the empty string" and "(empty)" do.
    [[nodiscard]] bool spells_empty(Lexemes words) const;

    /// Warns of a pair of signs, such as {}, that some draw for the empty word.
    void doubt_drawing(Lexemes side) const;

    const Habits& habits_;
    Report& report_;
    /// JFLAP's reader reports a typed λ by itself.
    bool doubts_quotes_;
    /// Signs and letters that share a side with others.
    NameSet accompanied_;
    /// Those in a side of three or more.
    NameSet in_long_sides_;
    /// All that some variable derives, as in B → #. Few would name the empty word so.
    NameSet sole_;
    bool writes_empty_sign_ = false;
};

} // namespace derivo::notation
