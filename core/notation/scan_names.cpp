#include "notation/scan_names.hpp"

#include "notation/characters.hpp"

namespace derivo::notation {
namespace {

using spellings::has;

bool is_alphanumeric(char32_t c) {
    const char32_t plain = unstyled(c);
    return is_digit(plain) || (is_letter(plain) && (c < 0x80 || !has(spellings::empty_signs, encoded(c))));
}

/// _1 and _{12} lose their underscore; _a and _{a} keep it, since it may be part of a name like if_stmt.
std::string take_underscored(Cursor& cursor) {
    constexpr std::size_t longest = 32;
    Cursor ahead = cursor;
    std::string subscript;
    if (ahead.take("_{")) {
        for (; !has(U"{}|\n", ahead.peek()) && subscript.size() < longest; ahead.skip_blanks())
            subscript += encoded(ahead.take());
        if (subscript.empty() || !ahead.take("}")) return {};
    } else if (ahead.take("_")) {
        while (is_digit(ahead.peek())) subscript += encoded(ahead.take());
        if (subscript.empty() && is_alphanumeric(ahead.peek())) subscript = encoded(ahead.take());
    }
    if (subscript.empty()) return {};
    cursor = ahead;
    return is_digit(subscript[0]) ? subscript : "_" + subscript;
}

/// One prime, accent, subscript or superscript of a capital, in its plain spelling.
std::string take_decoration(Cursor& cursor, char32_t base) {
    const char32_t next = cursor.peek();
    if (next < 0x80 && next != U'\'' && next != U'`' && next != U'_') return {};
    std::string plain;
    if (is_capital(base) && has(spellings::superscript_digits, next)) plain = encoded(next);
    if (has(spellings::primes, next)) plain = "'";
    if (has(spellings::multiple_primes, next)) plain.assign(spellings::multiple_primes.find(next) + 2, '\'');
    if (within(next, U'₀', U'₉')) plain = encoded(next - U'₀' + U'0');
    if (has(spellings::subscript_letters, next))
        plain = "_" + encoded(spellings::subscripted_letters[spellings::subscript_letters.find(next)]);
    if (is_combining_mark(next)) plain = encoded(next);
    if (plain.empty()) return take_underscored(cursor);
    cursor.take();
    return plain;
}

/// What follows a backslash: a letter of the table, or u{hex}.
std::optional<char32_t> take_escape(Cursor& cursor) {
    if (has(spellings::escape_letters, cursor.peek())) {
        return spellings::escaped_characters[spellings::escape_letters.find(cursor.take())];
    }
    constexpr std::u32string_view hex = U"0123456789abcdef";
    Cursor ahead = cursor;
    if (!ahead.take("u{")) return std::nullopt;
    char32_t value = 0;
    while (value <= 0x10FFFF && has(hex, ahead.peek() | 0x20) && !is_unprintable(ahead.peek())) {
        value = value * 16 + static_cast<char32_t>(hex.find(ahead.take() | 0x20));
    }
    if (!ahead.take("}") || value > 0x10FFFF || within(value, 0xD800, 0xDFFF)) return std::nullopt;
    cursor = ahead;
    return value;
}

/// Words joined by spaces or hyphens, the first of them starting with a letter.
std::string take_phrase(Cursor& cursor) {
    if (!is_letter(unstyled(cursor.peek()))) return {};
    std::string phrase = joined(take_letters(cursor));
    while (!phrase.empty() && (is_blank(cursor.peek()) || cursor.peek() == U'-') &&
           is_alphanumeric(cursor.peek(1))) {
        phrase += cursor.take() == U'-' ? '-' : ' ';
        phrase += joined(take_letters(cursor));
    }
    return phrase;
}

} // namespace

std::vector<Letter> take_letters(Cursor& cursor) {
    std::vector<Letter> letters;
    while (is_alphanumeric(cursor.peek())) {
        const Cursor start = cursor;
        const char32_t base = unstyled(cursor.take());
        std::string name = encoded(base);
        for (std::string more = take_decoration(cursor, base); !more.empty();
             more = take_decoration(cursor, base)) {
            name += more;
        }
        letters.push_back({base, std::move(name), cursor.since(start)});
        while (is_invisible(cursor.peek())) cursor.take();
    }
    return letters;
}

const spellings::Quotes* quotes_opened_by(char32_t character) {
    for (const spellings::Quotes& quotes : spellings::quotes) {
        if (quotes.opening == character) return &quotes;
    }
    return nullptr;
}

std::optional<std::string> take_quoted(Cursor& cursor, bool has_escapes) {
    const spellings::Quotes* quotes = quotes_opened_by(cursor.peek());
    if (quotes == nullptr) return std::nullopt;
    Cursor ahead = cursor;
    ahead.take();
    std::string name;
    while (ahead.peek() != U'\n') {
        const char32_t next = ahead.take();
        if (has(quotes->closing, next)) {
            cursor = ahead;
            return name;
        }
        name += encoded(has_escapes && next == U'\\' ? take_escape(ahead).value_or(next) : next);
    }
    return std::nullopt;
}

std::optional<std::string> take_angled(Cursor& cursor) {
    if (!has(spellings::opening_angles, cursor.peek())) return std::nullopt;
    Cursor ahead = cursor;
    ahead.take();
    // Unlike < and >, true angle brackets are seldom terminals, so they may stand apart from the name.
    const bool is_roomy = cursor.peek() != U'<';
    if (is_roomy) ahead.skip_blanks();
    std::string name = has(U"\"“", ahead.peek()) ? take_quoted(ahead).value_or("") : take_phrase(ahead);
    if (is_roomy) ahead.skip_blanks();
    if (name.empty() || !has(spellings::closing_angles, ahead.peek())) return std::nullopt;
    ahead.take();
    cursor = ahead;
    return name;
}

} // namespace derivo::notation
