#include "notation/cursor.hpp"

#include "notation/characters.hpp"

namespace derivo::notation {

bool Cursor::take(std::string_view spelling) {
    if (peek() < 0x80 && !spelling.empty() && peek() != static_cast<unsigned char>(spelling[0])) return false;
    Cursor ahead = *this;
    while (!spelling.empty()) {
        if (ahead.peek() < 0x80) {
            if (ahead.peek() != static_cast<unsigned char>(spelling[0])) return false;
            spelling.remove_prefix(1);
            ahead.take();
            continue;
        }
        const std::string next = encoded(ahead.peek());
        if (!spelling.starts_with(next)) return false;
        spelling.remove_prefix(next.size());
        ahead.take();
    }
    *this = ahead;
    return true;
}

std::string_view Cursor::take_any(spellings::Table table) {
    if (peek() == U' ') return {};
    const std::string next = encoded(peek());
    const std::string_view all = table.entries;
    for (std::size_t at = all.find(next); at != std::string_view::npos; at = all.find(next, at + 1)) {
        if (at > 0 && all[at - 1] != ' ') continue;
        const std::string_view spelling = all.substr(at, all.find(' ', at) - at);
        if (take(spelling)) return spelling;
    }
    return {};
}

bool Cursor::skip_past(std::string_view spelling) {
    for (; !at_end(); take()) {
        if (take(spelling)) return true;
    }
    return false;
}

bool Cursor::take_line_end() {
    if (at_end() || peek() != U'\n') return false;
    take();
    return true;
}

void Cursor::skip_blanks() {
    while (is_blank(peek()) || is_invisible(peek())) take();
}

void Cursor::skip_line() {
    while (peek() != U'\n') take();
}

std::u32string Cursor::rest_of_line() const {
    std::u32string line;
    while (peek(line.size()) != U'\n') line += peek(line.size());
    return line;
}

} // namespace derivo::notation
