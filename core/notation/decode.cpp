#include "notation/decode.hpp"

#include <utf8.h>
#include <iterator>

namespace derivo::notation {

Text decode(std::string_view bytes, Origin origin, Report& report) {
    if (origin == Origin::file && bytes.starts_with("\xEF\xBB\xBF")) bytes.remove_prefix(3);
    const std::string_view valid =
        bytes.substr(0, utf8::find_invalid(bytes.begin(), bytes.end()) - bytes.begin());

    Text text;
    std::uint32_t offset = 0;
    char32_t previous = 0;
    for (const char32_t value : code_points(valid)) {
        const Span span{offset, offset + (value > 0xFFFF ? 2 : 1)};
        if (value == 0) {
            report.error("not-text"_code, span);
            return text;
        }
        const bool ends_line = value == U'\r' || value == 0x85 || value == 0x2028 || value == 0x2029;
        if (previous == U'\r' && value == U'\n') {
            text.back().span.to = span.to;
        } else {
            text.push_back({ends_line ? U'\n' : value, span});
        }
        offset = span.to;
        previous = value;
    }
    if (valid.size() < bytes.size()) report.error("not-text"_code, {offset, offset + 1});
    return text;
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
    std::string bytes;
    utf8::unchecked::append(character, std::back_inserter(bytes));
    return bytes;
}

} // namespace derivo::notation
