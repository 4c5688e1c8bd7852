// The classes of characters that reading needs, for the Latin, Greek and Cyrillic scripts.
#pragma once

namespace derivo::notation {

[[nodiscard]] constexpr bool within(char32_t c, char32_t first, char32_t last) {
    return first <= c && c <= last;
}

/// The plain letter behind a mathematical bold, italic or full-width one, as copied from a PDF.
[[nodiscard]] constexpr char32_t unstyled(char32_t c) {
    if (c == U'ℎ') return U'h';
    if (within(c, 0x1D7CE, 0x1D7FF)) return U'0' + (c - 0x1D7CE) % 10;
    if (within(c, U'０', U'ｚ')) return c - U'０' + U'0';
    if (!within(c, 0x1D400, 0x1D6A3)) return c;
    const char32_t place = (c - 0x1D400) % 52;
    return place < 26 ? U'A' + place : U'a' + place - 26;
}

[[nodiscard]] constexpr bool is_digit(char32_t c) {
    return within(c, U'0', U'9');
}

[[nodiscard]] constexpr bool is_capital(char32_t c) {
    // In Latin Extended-A, capitals and small letters alternate.
    if (within(c, 0x139, 0x148) || within(c, 0x179, 0x17E)) return c % 2 == 1;
    if (within(c, 0x100, 0x178)) return c % 2 == 0 && c != 0x138;
    return within(c, U'A', U'Z') || (within(c, U'À', U'Þ') && c != U'×') || within(c, U'Α', U'Ω') ||
           within(c, U'Ѐ', U'Я');
}

[[nodiscard]] constexpr bool is_letter(char32_t c) {
    return is_capital(c) || within(c, U'a', U'z') || (within(c, U'ß', 0x24F) && c != U'÷') ||
           within(c, U'ά', U'ω') || within(c, 0x400, 0x4FF);
}

[[nodiscard]] constexpr bool is_letter_or_digit(char32_t c) {
    return is_letter(unstyled(c)) || is_digit(unstyled(c));
}

[[nodiscard]] constexpr bool is_combining_mark(char32_t c) {
    return within(c, 0x300, 0x36F);
}

[[nodiscard]] constexpr bool is_blank(char32_t c) {
    return c == U' ' || c == U'\t' || c == U'\v' || c == U'\f' || c == 0xA0 || within(c, 0x2000, 0x200A) ||
           c == 0x202F || c == 0x205F || c == 0x3000;
}

/// Takes no room on the page, so it neither joins nor parts symbols.
[[nodiscard]] constexpr bool is_invisible(char32_t c) {
    return c == 0xAD || within(c, 0x200B, 0x200F) || within(c, 0x202A, 0x202E) || within(c, 0x2060, 0x2069) ||
           within(c, 0xFE00, 0xFE0F) || c == 0xFEFF;
}

/// Control characters, line separators and the mark left by a failed decoding.
[[nodiscard]] constexpr bool is_unprintable(char32_t c) {
    return c < U' ' || within(c, 0x7F, 0x9F) || within(c, 0x2028, 0x2029) || c == 0xFFFD;
}

} // namespace derivo::notation
