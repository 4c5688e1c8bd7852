// What tells the brackets and suffixes of EBNF from terminals. Linear.
#pragma once

#include <vector>

#include "notation/outline.hpp"

namespace derivo::notation {

/// Glued to what it follows, and not to a name after it: x*, but neither x * y nor x*y.
[[nodiscard]] bool looks_like_suffix(Lexemes side, std::size_t at);

/// For each bracket that opens, whether a bar stands directly inside it.
[[nodiscard]] std::vector<bool> holds_choice(Lexemes side, const std::vector<std::size_t>& partners);

/// How a text writes its terminals. Where it quotes signs, those left bare can only be EBNF's.
struct Quoting {
    bool quotes_any = false;
    bool quotes_signs = false;
    bool has_bare_signs = false;
    bool has_bare_letters = false;
    bool uses_words = false;

    explicit Quoting(const Outline& outline);

    [[nodiscard]] bool is_strict() const {
        // In R → R '|' R | R* | a, only the bar needed quotes.
        if (has_bare_letters && !uses_words) return false;
        return quotes_any && (!has_bare_signs || (quotes_signs && uses_words));
    }
};

} // namespace derivo::notation
