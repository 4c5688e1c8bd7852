// A grammar as it was laid out, before its runs of letters are split into symbols.
#pragma once

#include <optional>
#include <vector>

#include "notation/lexeme.hpp"
#include "notation/names.hpp"

namespace derivo::notation {

struct Alternative {
    Lexemes lexemes;
    /// The arrow or bar before it, which is all there is to point at when it is blank.
    Span opener;
};

/// α → β₁ | … | βₙ.
struct WrittenRule {
    /// Never empty.
    std::vector<Lexeme> left;
    Span arrow;
    /// With its bars.
    std::vector<Lexeme> right;

    [[nodiscard]] std::vector<Alternative> alternatives() const;
};

using DeclaredSet = std::optional<std::vector<Lexeme>>;

struct Declarations {
    DeclaredSet variables;
    DeclaredSet terminals;
    std::optional<Lexeme> start;

    [[nodiscard]] bool has_terminal(std::string_view name) const;
};

struct Outline {
    Declarations declared;
    std::vector<WrittenRule> rules;
    /// What it was taken to be written in.
    Notation notation = Notation::plain;

    /// The names that are a whole left side.
    [[nodiscard]] NameSet heads() const;
};

/// Calls visit(lexeme, spaced) on the right sides, where spaced says that a space parts it from another name.
template <class Visit>
void for_each_on_right(const Outline& outline, Visit visit) {
    for (const WrittenRule& rule : outline.rules) {
        const Lexemes side = rule.right;
        const auto space_before = [&](std::size_t at) {
            return at > 0 && at < side.size() && side[at].gap != Lexeme::Gap::none &&
                   side[at - 1].is_word() && side[at].is_word();
        };
        for (std::size_t at = 0; at < side.size(); ++at)
            visit(side[at], space_before(at) || space_before(at + 1));
    }
}

} // namespace derivo::notation
