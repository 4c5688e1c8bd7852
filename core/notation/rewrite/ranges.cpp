#include "notation/rewrite/ranges.hpp"

#include <algorithm>

#include "notation/characters.hpp"
#include "notation/limit.hpp"

namespace derivo::notation {
namespace {

struct Range {
    std::string characters;
    /// How many lexemes it takes.
    std::size_t size = 0;
    /// What makes it a range, and so what to call a terminal if it is not one.
    std::string sign;
};

/// x ... y, with or without bars round the dots. A hyphen needs quotes or the usual ends.
Range dotted_range(Lexemes rest) {
    std::size_t at = lexeme_at(rest, 1).is_bar() ? 2 : 1;
    const Lexeme& dots = lexeme_at(rest, at);
    const bool is_hyphen = at == 1 && dots.is_in({"- –"});
    if (!is_hyphen && !dots.is_in(spellings::ellipses)) return {};
    at += !is_hyphen && lexeme_at(rest, at + 1).is_bar() ? 2 : 1;
    const std::string characters = characters_between(rest[0].name, lexeme_at(rest, at).name);
    if (characters.empty() || rest[0].kind != rest[at].kind || rest[0].kind == Lexeme::Kind::angled)
        return {};
    if (is_hyphen && rest[0].kind != Lexeme::Kind::quoted &&
        !spellings::has({"az AZ 09 19 af AF"}, rest[0].name + rest[at].name))
        return {};
    return {characters, at + 1, dots.name};
}

/// [a-zA-Z_], with at least one range in it.
Range character_class(Lexemes rest) {
    constexpr std::size_t longest = 16;
    if (!rest[0].is_sign("[")) return {};
    std::string inside;
    std::size_t at = 1;
    for (; at < longest && lexeme_at(rest, at).is_glued() && !rest[at].is_sign("]"); ++at)
        inside += rest[at].name;
    if (!lexeme_at(rest, at).is_sign("]") || inside.find('-') == std::string::npos ||
        inside.size() > 2 * longest)
        return {};
    Range range{{}, at + 1, "["};
    for (std::size_t place = 0; place < inside.size(); ++place) {
        const bool is_span = place + 2 < inside.size() && inside[place + 1] == '-';
        const std::string more =
            is_span ? characters_between({inside[place]}, {inside[place + 2]}) : std::string{inside[place]};
        if (is_span ? more.size() < 2 : more != "_") return {};
        range.characters += more;
        place += is_span ? 2 : 0;
    }
    return range;
}

/// In "A | B | ... | Z" the first letters belong to the range too. In "0 | 2 | ... | 8" they give its step.
void join_earlier(std::vector<Lexeme>& earlier, std::string& characters) {
    const auto single_at = [&](std::size_t back) {
        const Lexeme& one = lexeme_at(earlier, earlier.size() - back);
        const bool is_alone =
            earlier.size() == back || lexeme_at(earlier, earlier.size() - back - 1).is_bar();
        return one.name.size() == 1 && one.kind != Lexeme::Kind::angled && is_alone ? one.name[0] : '\0';
    };
    if (is_digit(characters[0]) && is_digit(single_at(2)) && single_at(2) == characters[0] - 2 &&
        characters.size() % 2 == 1) {
        std::erase_if(characters, [first = characters[0]](char c) { return (c - first) % 2 == 1; });
        return;
    }
    for (std::size_t back = 2;
         is_letter(single_at(back)) && single_at(back) == characters[0] - static_cast<int>(back / 2);
         back += 2) {
        Lexeme& letter = earlier[earlier.size() - back];
        letter.kind = Lexeme::Kind::quoted;
        letter.letters.clear();
    }
}

} // namespace

std::string characters_between(const std::string& first, const std::string& last) {
    if (first.size() != 1 || last.size() != 1) return {};
    std::string characters;
    for (const std::string_view ends : {"09", "az", "AZ"}) {
        if (first[0] < ends[0] || last[0] > ends[1] || first[0] >= last[0]) continue;
        for (char c = first[0]; c <= last[0]; ++c) characters += c;
    }
    return characters;
}

void expand_ranges(Outline& outline, const ReadOptions& options, Report& report) {
    const NameSet heads = outline.heads();
    const bool in_ebnf = outline.notation == Notation::ebnf;
    std::size_t added = 0;
    for (WrittenRule& rule : outline.rules) {
        const auto makes_range = [](const Lexeme& one) {
            return one.kind == Lexeme::Kind::sign && (one.is_in({"- –"}) || one.is_in(spellings::ellipses));
        };
        if (std::none_of(rule.right.begin(), rule.right.end(), makes_range)) continue;
        std::vector<Lexeme> all;
        for (std::size_t at = 0; at < rule.right.size();) {
            const Lexemes rest = Lexemes(rule.right).subspan(at);
            Range range = rest[0].is_sign("[") ? character_class(rest) : dotted_range(rest);
            const bool is_whole = (all.empty() || all.back().is_bar()) &&
                                  (range.size == rest.size() || rest[range.size].is_bar());
            const bool is_of_variables =
                rest[0].kind == Lexeme::Kind::run && range.sign == "-" && heads.contains(rest[0].name);
            if (range.size == 0 || !(is_whole || in_ebnf) || is_of_variables ||
                options.meaning_of(range.sign) == Meaning::terminal) {
                if (range.size > 0 && range.sign == "[" && !options.meaning_of("["))
                    report.warn("sign-not-ebnf"_code, rest[0].span, {"["}, {Notation::ebnf});
                all.push_back(std::move(rule.right[at++]));
                continue;
            }
            const Span span = span_of(rest.first(range.size));
            if (is_whole) join_earlier(all, range.characters);
            if ((added += range.characters.size()) > 4 * limits::rules.most)
                return report_limit(span, report);
            report.note("read-as-range"_code, span,
                        {range.sign, {range.characters.data(), 1}, {&range.characters.back(), 1}},
                        {Meaning::terminal});
            if (!is_whole) all.push_back({Lexeme::Kind::sign, Lexeme::Gap::space, "("});
            for (const char c : range.characters) {
                all.push_back({Lexeme::Kind::quoted, Lexeme::Gap::space, {c}, span});
                all.push_back({Lexeme::Kind::bar, Lexeme::Gap::space, "|", span});
            }
            all.pop_back();
            if (!is_whole) all.push_back({Lexeme::Kind::sign, Lexeme::Gap::space, ")"});
            at += range.size;
        }
        rule.right = std::move(all);
    }
}

} // namespace derivo::notation
