#include "notation/decode.hpp"

#include <utf8.h>
#include <iterator>

namespace derivo::notation {

void append(Text& text, Character character) {
    // The letter and the accent of each character from À to ÿ.
    constexpr std::u32string_view letters =
        U"AAAAAA CEEEEIIII NOOOOO  UUUUY  aaaaaa ceeeeiiii nooooo  uuuuy y";
    constexpr std::u32string_view accents =
        U"`'^~:o ,`'^:`'^: ~`'^~:  `'^:'  `'^~:o ,`'^:`'^: ~`'^~:  `'^:' :";
    constexpr std::u32string_view combining = U"\u0300\u0301\u0302\u0303\u0308\u030A\u0327";
    const std::size_t mark = character.value < 0x300 ? combining.npos : combining.find(character.value);
    for (std::size_t at = 0; mark != combining.npos && !text.empty() && at < letters.size(); ++at) {
        if (letters[at] != text.back().value || accents[at] != U"`'^~:o,"[mark]) continue;
        text.back() = {static_cast<char32_t>(U'À' + at), {text.back().span.from, character.span.to}};
        return;
    }
    // TeX's ε comes out of a PDF as ǫ, which must stay one character too.
    if (character.value == 0x328 && !text.empty() && text.back().value == U'o') {
        text.back() = {U'ǫ', {text.back().span.from, character.span.to}};
        return;
    }
    text.push_back(character);
}

Text decode(std::string_view bytes, Report& report) {
    const std::string_view valid =
        bytes.substr(0, utf8::find_invalid(bytes.begin(), bytes.end()) - bytes.begin());

    Text text;
    text.reserve(valid.size());
    std::uint32_t offset = 0;
    char32_t previous = 0;
    for (auto next = valid.begin(); next != valid.end();) {
        const char32_t value = utf8::unchecked::next(next);
        const Span span{offset, offset + (value > 0xFFFF ? 2 : 1)};
        if (value == 0) {
            report.error("not-text"_code, span);
            return text;
        }
        const bool ends_line = value == U'\r' || value == 0x85 || value == 0x2028 || value == 0x2029;
        if (previous == U'\r' && value == U'\n') {
            text.back().span.to = span.to;
        } else {
            append(text, {ends_line ? U'\n' : value, span});
        }
        offset = span.to;
        previous = value;
    }
    if (valid.size() < bytes.size()) report.error("not-text"_code, {offset, offset + 1});
    return text;
}

bool has_any(const Text& text, std::u32string_view characters) {
    for (const Character& character : text) {
        if (characters.find(character.value) != characters.npos) return true;
    }
    return false;
}

void locate(std::vector<Diagnostic>& diagnostics, const Text& text) {
    std::uint32_t line = 1;
    std::uint32_t column = 1;
    auto next = text.begin();
    for (Diagnostic& diagnostic : diagnostics) {
        for (; next != text.end() && next->span.from < diagnostic.span.from; ++next) {
            line += next->value == U'\n' ? 1 : 0;
            column = next->value == U'\n' ? 1 : column + 1;
        }
        diagnostic.line = line;
        diagnostic.column = column;
    }
}

std::u32string code_points(std::string_view utf8) {
    std::u32string characters;
    utf8::unchecked::utf8to32(utf8.begin(), utf8.end(), std::back_inserter(characters));
    return characters;
}

std::string encoded(char32_t character) {
    char bytes[4];
    return {bytes, static_cast<std::size_t>(utf8::unchecked::append(character, bytes) - bytes)};
}

} // namespace derivo::notation
