// Set-builder text with one spelling for each sign: >=, \geq and ≥ are all ≥, and aⁿ is a^{n}.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "grammar/refusal.hpp"

namespace derivo::sets {

/// The signs for words that have no character of their own.
inline constexpr char32_t even_sign = U'\uE000';
inline constexpr char32_t odd_sign = U'\uE001';
inline constexpr char32_t prime_sign = U'\uE002';
/// Stands where a declaration was, once it has been read.
inline constexpr char32_t true_sign = U'\uE003';

struct Source {
    explicit Source(std::string_view text);

    std::u32string typed;
    std::u32string signs;
    /// Where each sign was typed, and then the end.
    std::vector<std::size_t> origins;
};

[[nodiscard]] inline bool is_digit(char32_t sign) {
    return sign >= U'0' && sign <= U'9';
}
[[nodiscard]] inline bool is_latin(char32_t sign) {
    return (sign >= U'a' && sign <= U'z') || (sign >= U'A' && sign <= U'Z');
}
[[nodiscard]] inline bool is_among(char32_t sign, std::u32string_view signs) {
    return signs.find(sign) != std::u32string_view::npos;
}
/// Whether it can be a letter of the language.
[[nodiscard]] bool is_letter(char32_t sign);

/// A stretch of the signs, read from the left. Copying one is how readers look ahead.
struct Scanner {
    Source* source;
    std::size_t at;
    std::size_t end;

    /// 0 past the end. It skips no space.
    [[nodiscard]] char32_t peek(std::size_t ahead = 0) const {
        return at + ahead < end ? source->signs[at + ahead] : 0;
    }
    /// Skips spaces, and then peeks.
    char32_t next();
    /// Moves past these signs, and the spaces before each, if they come next.
    bool take(std::u32string_view signs);
    void expect(char32_t sign);
    /// A letter, with its subscript if it has one: w, w_1. Empty if no letter is next.
    std::string take_name();
    /// Moves past the bracket that is next and its partner, and gives what is between them.
    Scanner take_bracketed();

    /// Refuses the text, pointing here. Unless told what to mention, it mentions what was typed here.
    [[noreturn]] void refuse(Code why, std::string mentioned = {}) const;
    [[noreturn]] void refuse_next();
};

} // namespace derivo::sets
