// Cuts a regular expression into operands, operators and brackets.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "automata/regex/regex.hpp"

namespace derivo::automata {

struct RegexToken {
    /// A `plus` is a union or a repetition, depending on its neighbours.
    enum class Role : std::uint8_t { operand, postfix, infix, plus, open, close };

    Role role;
    Regex::Node node{Regex::Kind::empty_set};
    std::string_view text;
    /// From 1, in characters.
    std::size_t column = 0;
    bool after_space = false;

    [[nodiscard]] Refusal fault(Code cause) const {
        return Refusal::invalid(cause, {std::to_string(column), std::string(text)});
    }
};

/// Adds to the alphabet the terminals that it lacks.
[[nodiscard]] std::vector<RegexToken> regex_tokens(std::string_view text, Vocabulary& alphabet);

} // namespace derivo::automata
