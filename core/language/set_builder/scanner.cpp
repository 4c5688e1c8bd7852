#include "language/set_builder/scanner.hpp"

#include <utf8.h>

#include <algorithm>
#include <iterator>
#include <utility>

namespace derivo::sets {
namespace {

/// Each line is what to read, then its spellings. One that starts with a letter must be a whole word.
constexpr std::u32string_view spellings[] = {
    U"≥;>=;=>;⩾;≧;\\geq;\\ge;\\geqslant",
    U"≤;<=;=<;⩽;≦;\\leq;\\le;\\leqslant",
    U"≠;!=;<>;/=;\\neq;\\ne",
    U"=;==",
    U"≡;\\equiv",
    U"∈;∊;in;en;\\in",
    U"∧;and;&&;\\land;\\wedge",
    U"∨;or;ó;\\lor;\\vee",
    U"¬;not;no;\\neg;\\lnot",
    U"%(;(mod;(mód",
    U"%;mod;mód;\\bmod;\\mod",
    U"|;∣;│;\\mid",
    U":;such that;where;with;for;tal que;donde;con;para",
    U"∪;\\cup",
    U"λ;ε;ϵ;Λ;\\lambda;\\epsilon;\\varepsilon",
    U"{;\\{",
    U"};\\}",
    U"#;\\#",
    U"*;∗;\\ast",
    U"·;×;⋅;\\cdot;\\times",
    U"-;−;–",
    U"ℕ;\\mathbb{N}",
    U"\uE000;even;par",
    U"\uE001;odd;impar",
    U"\uE002;prime;primo",
    U" ;is;es;\t;\n;\r;\u00A0;\u2009;\u202F;\u200B;\\,;\\ ;\\quad",
};

constexpr std::u32string_view superscripts = U"⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ⁱʲᵏˡᵐⁿᵖʳˢᵗᴿᴺ";
constexpr std::u32string_view superscripts_read = U"0123456789+-()ijklmnprstRN";
constexpr std::u32string_view subscripts = U"₀₁₂₃₄₅₆₇₈₉ₐ";
constexpr std::u32string_view subscripts_read = U"0123456789a";

struct Reading {
    std::u32string signs;
    std::size_t typed = 0;
};

/// The longest spelling at the start of `rest`, if any.
Reading spelled_sign(std::u32string_view rest, char32_t previous) {
    Reading best;
    for (const std::u32string_view line : spellings) {
        for (std::size_t from = line.find(U';'); from != std::u32string_view::npos;) {
            const std::size_t to = line.find(U';', from + 1);
            const std::u32string_view spelling = line.substr(from + 1, to - from - 1);
            from = to;
            if (spelling.size() <= best.typed || !rest.starts_with(spelling)) continue;
            if (is_latin(spelling[0]) && (is_latin(previous) || previous == U'^')) continue;
            if (is_latin(spelling.back()) && rest.size() > spelling.size() && is_latin(rest[spelling.size()]))
                continue;
            best = {std::u32string(line.substr(0, line.find(U';'))), spelling.size()};
        }
    }
    return best;
}

Reading first_reading(std::u32string_view rest, char32_t previous) {
    if (const std::size_t place = superscripts.find(rest[0]); place != std::u32string_view::npos) {
        Reading reading{is_among(previous, superscripts) ? U"" : U"^{", 1};
        reading.signs += superscripts_read[place];
        if (rest.size() == 1 || !is_among(rest[1], superscripts)) reading.signs += U'}';
        return reading;
    }
    if (is_among(rest[0], subscripts)) return {{U'_', subscripts_read[subscripts.find(rest[0])]}, 1};
    if (rest.size() >= 4 && rest.starts_with(U"_{") && rest[3] == U'}') return {{U'_', rest[2]}, 4};
    const Reading spelled = spelled_sign(rest, previous);
    return spelled.typed > 0 ? spelled : Reading{{rest[0]}, 1};
}

std::string as_utf8(std::u32string_view characters) {
    std::string text;
    utf8::unchecked::utf32to8(characters.begin(), characters.end(), std::back_inserter(text));
    return text;
}

} // namespace

Source::Source(std::string_view text) {
    constexpr Limit characters{500, "set-too-long"_code};
    characters.check(text.size() / 4);
    std::string valid;
    utf8::replace_invalid(text.begin(), text.end(), std::back_inserter(valid));
    utf8::unchecked::utf8to32(valid.begin(), valid.end(), std::back_inserter(typed));
    characters.check(typed.size());

    std::u32string_view all = typed;
    std::size_t at = 0;
    for (; all.size() > 2 * at + 2 && all[at] == U'$' && all.back() == U'$'; ++at) all.remove_suffix(1);
    while (at < all.size()) {
        const Reading reading = first_reading(all.substr(at), at == 0 ? 0 : all[at - 1]);
        signs += reading.signs;
        origins.resize(signs.size(), at);
        at += reading.typed;
    }
    origins.push_back(at);
}

bool is_letter(char32_t sign) {
    return sign > U' ' && (sign < even_sign || sign > true_sign) &&
           !is_among(sign, U"^*+-·(){}|,:;/=<>≤≥≠≡∈∪∩∧∨¬%_\\λΣ∅");
}

char32_t Scanner::next() {
    while (peek() == U' ') ++at;
    return peek();
}

bool Scanner::take(std::u32string_view signs) {
    Scanner ahead = *this;
    for (const char32_t sign : signs) {
        if (ahead.next() != sign) return false;
        ++ahead.at;
    }
    *this = ahead;
    return true;
}

void Scanner::expect(char32_t sign) {
    if (next() != sign) refuse("set-expected"_code, as_utf8({&sign, 1}));
    ++at;
}

std::string Scanner::take_name() {
    if (!is_letter(next())) return {};
    const std::size_t size = is_latin(peek()) && peek(1) == U'_' && is_digit(peek(2)) ? 3 : 1;
    at += size;
    return as_utf8(std::u32string_view(source->signs).substr(at - size, size));
}

Scanner Scanner::take_bracketed() {
    const char32_t opener = next();
    const char32_t closer = opener == U'(' ? U')' : U'}';
    for (std::size_t ahead = 0, depth = 0; at + ahead < end; ++ahead) {
        if (peek(ahead) == opener) ++depth;
        if (peek(ahead) != closer || --depth > 0) continue;
        const Scanner inside{source, at + 1, at + ahead};
        at += ahead + 1;
        return inside;
    }
    refuse("set-unclosed"_code);
}

void Scanner::refuse(Code why, std::string mentioned) const {
    const std::vector<std::size_t>& origins = source->origins;
    const auto following = std::upper_bound(origins.begin(), origins.end(), origins[at]);
    if (mentioned.empty() && following != origins.end()) {
        mentioned = as_utf8(std::u32string_view(source->typed).substr(origins[at], *following - origins[at]));
    }
    throw Refusal::invalid(why, {std::to_string(origins[at] + 1), std::move(mentioned)});
}

void Scanner::refuse_next() {
    next();
    refuse(at == source->signs.size() ? "set-ends-early"_code : "set-unexpected"_code);
}

} // namespace derivo::sets
