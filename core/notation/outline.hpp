// A grammar as it was laid out, before its runs of letters are split into symbols. It is a view of the
// lexemes, which must outlive it.
#pragma once

#include <optional>
#include <vector>

#include "notation/lexeme.hpp"

namespace derivo::notation {

struct Alternative {
    Lexemes lexemes;
    /// The arrow or bar before it, which is all there is to point at when it is blank.
    Span opener;
};

/// α → β₁ | … | βₙ. The left side is never empty.
struct WrittenRule {
    Lexemes left;
    std::vector<Alternative> alternatives;
};

using DeclaredSet = std::optional<std::vector<const Lexeme*>>;

struct Declarations {
    DeclaredSet variables;
    DeclaredSet terminals;
    const Lexeme* start = nullptr;
};

struct Outline {
    Declarations declared;
    std::vector<WrittenRule> rules;
};

} // namespace derivo::notation
