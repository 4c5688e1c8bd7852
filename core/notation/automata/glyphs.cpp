#include "notation/automata/glyphs.hpp"

#include <algorithm>
#include <utility>

#include "notation/characters.hpp"
#include "notation/decode.hpp"
#include "notation/spellings.hpp"

namespace derivo::notation {
namespace {

/// Reads the name that opens at `at`, and leaves `at` on its closing quote.
void read_quoted_glyph(std::u32string_view line, std::size_t& at, Glyph& glyph) {
    const char32_t quote = line[at];
    std::string name;
    for (++at; at < line.size() && line[at] != quote; ++at) {
        const std::size_t escape = line[at] == U'\\' && at + 1 < line.size()
                                       ? spellings::escape_letters.find(line[at + 1])
                                       : std::u32string_view::npos;
        name +=
            encoded(escape == std::u32string_view::npos ? line[at] : spellings::escaped_characters[escape]);
        if (escape != std::u32string_view::npos) ++at;
    }
    if (at == line.size()) throw glyph.fault("automaton-unclosed"_code);
    glyph.text = name.empty() ? "λ" : name;
    glyph.quoted = !name.empty();
}

std::vector<Glyph> glyphs_of_line(std::u32string_view line, std::size_t number) {
    std::vector<Glyph> glyphs;
    bool after_space = true;
    bool after_name = false;
    for (std::size_t at = 0; at < line.size(); ++at) {
        char32_t c = unstyled(line[at]);
        if (is_invisible(c)) continue;
        if (is_blank(c) || c == U'\r') {
            after_space = true;
            after_name = false;
            continue;
        }
        if (glyphs.empty() && (c == U'#' || line.substr(at).starts_with(U"//"))) break;
        if (c == U'_' && after_name && at + 1 < line.size() && is_digit(line[at + 1])) continue;
        if (within(c, U'₀', U'₉')) c = c - U'₀' + U'0';
        const bool is_prime = after_name && spellings::has(spellings::primes, c);

        Glyph glyph{is_prime ? "'" : encoded(c), false, std::exchange(after_space, false), number, at + 1};
        if (c == U'"' || (c == U'\'' && !is_prime)) read_quoted_glyph(line, at, glyph);
        after_name = is_prime || is_letter(c) || is_digit(c);
        glyphs.push_back(std::move(glyph));
    }
    return glyphs;
}

} // namespace

std::vector<std::vector<Glyph>> glyph_lines(std::string_view text) {
    std::vector<std::vector<Glyph>> lines;
    for (std::size_t number = 1; !text.empty(); ++number) {
        const std::size_t end = std::min(text.find('\n'), text.size());
        std::vector<Glyph> glyphs = glyphs_of_line(code_points(text.substr(0, end)), number);
        if (!glyphs.empty()) lines.push_back(std::move(glyphs));
        text.remove_prefix(std::min(end + 1, text.size()));
    }
    return lines;
}

std::string text_of(Glyphs glyphs) {
    std::string text;
    for (const Glyph& glyph : glyphs) text += glyph.text;
    return text;
}

bool spell_empty_word(Glyphs glyphs) {
    if (glyphs.empty()) return true;
    const std::string text = text_of(glyphs);
    const bool plain =
        std::none_of(glyphs.begin() + 1, glyphs.end(), [](const Glyph& glyph) { return glyph.after_space; });
    return plain && !glyphs[0].quoted &&
           (spellings::has(spellings::empty_signs, text) ||
            spellings::has_in_any_case(spellings::empty_words, text));
}

Glyphs inside_set(Glyphs glyphs) {
    if (glyphs.size() == 1 && (glyphs[0].is("∅") || glyphs[0].is("Ø"))) return {};
    if (glyphs.empty() || !glyphs[0].is("{")) return glyphs;
    if (!glyphs.back().is("}")) throw glyphs[0].fault("automaton-unclosed"_code);
    return glyphs.subspan(1, glyphs.size() - 2);
}

std::vector<std::string> names_in(Glyphs list) {
    constexpr Limit longest_name{200, "automaton-name-too-long"_code};
    std::vector<std::string> names;
    bool goes_on = false;
    for (const Glyph& glyph : inside_set(list)) {
        if (!glyph.is(",")) {
            if (!goes_on || glyph.after_space || glyph.quoted) names.emplace_back();
            longest_name.check((names.back() += glyph.text).size());
        }
        goes_on = !glyph.is(",") && !glyph.quoted;
    }
    return names;
}

} // namespace derivo::notation
