// Tells a left side that is one name, as NP is, from one of several symbols, as CB is in CB → BC.
// The symbols of such a side have to come from somewhere, so its letters turn up apart from it. Linear.
#pragma once

#include "notation/names.hpp"
#include "notation/outline.hpp"

namespace derivo::notation {

[[nodiscard]] bool is_pair_of_capitals(const Lexeme& lexeme);

class LeftSides {
public:
    explicit LeftSides(const Outline& outline);

    /// Precondition: the lexeme is a whole left side, and a run of more than a letter and its number.
    [[nodiscard]] bool is_one_name(const Lexeme& left, bool is_first) const;
    [[nodiscard]] bool is_used(const Lexeme& left) const { return used_.contains(left.name); }
    /// Whether it is two capitals that some rule turns into two capitals, as in ME → BA.
    [[nodiscard]] bool is_rewritten_pair(const Lexeme& left) const { return pairs_.contains(left.name); }

private:
    /// Letters that have rules, or stand on a right side outside any longer left side.
    NameSet loose_;
    /// Left sides found on a right side, and those of them that a space parts from another name there.
    NameSet used_;
    NameSet used_apart_;
    NameSet pairs_;
};

} // namespace derivo::notation
