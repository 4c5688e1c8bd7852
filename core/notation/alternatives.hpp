// Alternatives that may mean something other than their symbols: the many stand-ins for the empty word,
// a slash for "or", dots for a range. Linear.
#pragma once

#include "notation/habits.hpp"

namespace derivo::notation {

class Alternatives {
public:
    Alternatives(const Outline& outline, const Habits& habits, Report& report);

    /// Whether it is blank, or one word or sign that stands for λ. Reports any doubt about it.
    [[nodiscard]] bool means_empty(const Alternative& alternative) const;

private:
    /// Whether nothing else in the text shows the lexeme to be a symbol.
    [[nodiscard]] bool is_unexplained(const Lexeme& lexeme) const;
    void doubt_signs(Lexemes side) const;

    const Habits& habits_;
    Report& report_;
    /// Signs and letters that share a side with others.
    NameSet accompanied_;
    bool writes_empty_sign_ = false;
    bool writes_bars_ = false;
};

} // namespace derivo::notation
