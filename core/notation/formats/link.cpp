#include "notation/characters.hpp"
#include "notation/cursor.hpp"
#include "notation/formats/formats.hpp"

namespace derivo::notation {

std::optional<Text> text_in_link(const Text& text, Report& report) {
    Cursor cursor(text);
    while (!cursor.at_end() &&
           (is_blank(cursor.peek()) || is_invisible(cursor.peek()) || cursor.peek() == U'\n'))
        cursor.take();
    const Cursor start = cursor;
    if (cursor.take_any({"https:// http://"}).empty()) return std::nullopt;
    while (cursor.peek() != U'\n' && !cursor.sees("?s=") && !cursor.sees("&s=")) cursor.take();
    if (cursor.take_any({"?s= &s="}).empty()) return std::nullopt;

    constexpr std::u32string_view base64 =
        U"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    std::string bytes;
    std::uint32_t bits = 0;
    for (int count = 0; !cursor.at_end();) {
        const char32_t next = !cursor.take_any({"%2B %2b"}).empty()   ? U'+'
                              : !cursor.take_any({"%2F %2f"}).empty() ? U'/'
                                                                      : cursor.take();
        if (!spellings::has(base64, next)) break;
        bits = bits << 6 | static_cast<std::uint32_t>(base64.find(next));
        count += 6;
        if (count >= 8) bytes += static_cast<char>(bits >> (count -= 8));
    }
    Report decoding;
    Text carried = decode(bytes, decoding);
    if (decoding.failed() || carried.empty()) report.error("bad-link"_code, cursor.since(start));
    for (Character& character : carried) character.span = cursor.since(start);
    return carried;
}

} // namespace derivo::notation
