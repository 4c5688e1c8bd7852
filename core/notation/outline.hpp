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

/// Calls visit(lexeme, spaced) on the right sides, where spaced says that a space parts it from another name.
template <class Visit>
void for_each_on_right(const Outline& outline, Visit visit) {
    const auto is_word = [](const Lexeme& lexeme) {
        return lexeme.is_name() || lexeme.kind == Lexeme::Kind::quoted;
    };
    for (const WrittenRule& rule : outline.rules) {
        for (const auto& [side, opener] : rule.alternatives) {
            const auto space_before = [&, side = side](std::size_t at) {
                return at > 0 && at < side.size() && side[at].gap != Lexeme::Gap::none &&
                       is_word(side[at - 1]) && is_word(side[at]);
            };
            for (std::size_t at = 0; at < side.size(); ++at)
                visit(side[at], space_before(at) || space_before(at + 1));
        }
    }
}

} // namespace derivo::notation
