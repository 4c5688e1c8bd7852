#include <algorithm>

#include "notation/characters.hpp"
#include "notation/layout/unwrap.hpp"
#include "notation/shapes.hpp"

namespace derivo::notation {
namespace {

/// The names on the lines that have an arrow or start with a bar, and the capitals glued into them.
struct RuleNames {
    NameSet anywhere;
    NameSet on_right;

    explicit RuleNames(Lexemes lexemes) {
        for (Lexemes line; !lexemes.empty(); lexemes = lexemes.subspan(line.size())) {
            line = first_line(lexemes);
            const std::size_t arrow =
                line[0].is_bar() || line[0].gap == Lexeme::Gap::indented_line ? 0 : first_arrow(line);
            for (std::size_t at = 0; at < line.size() && arrow < line.size(); ++at) {
                if (!line[at].is_name()) continue;
                anywhere.insert(line[at].name);
                if (at >= arrow) on_right.insert(line[at].name);
                for (const Letter& letter : line[at].letters) {
                    if (is_capital_letter(letter)) anywhere.insert(letter.name);
                }
            }
        }
    }
};

/// A count, or a line drawn with signs.
bool is_decoration(Lexemes line, bool after_rules) {
    const auto all = [&](auto holds) { return std::all_of(line.begin(), line.end(), holds); };
    if (!after_rules &&
        all([](const Lexeme& one) { return one.is_number() || one.is_in(spellings::separators); }))
        return true;
    return as_written(line).size() > 2 &&
           all([](const Lexeme& one) { return one.is_in({"- -- = == _ * ** ~ — ─ , ;"}); });
}

bool is_title(Lexemes line, const RuleNames& names, bool after_rules) {
    const auto any = [&](auto holds) { return std::any_of(line.begin(), line.end(), holds); };
    const bool has_equation = any([](const Lexeme& one) { return one.is_in(spellings::weak_arrows); });
    const bool has_prose = any([&](const Lexeme& one) {
        return one.is_prose() && (!after_rules || !names.anywhere.contains(one.name));
    });
    if (has_equation)
        return !line[0].is_bar() &&
               (has_prose || line.back().is_in({": ="}) || !names.anywhere.contains(line[0].name) ||
                !line[1 % line.size()].is_in({": ="}));
    if (any([](const Lexeme& one) { return one.is_bar() || one.kind == Lexeme::Kind::angled; })) return false;
    if (after_rules && any([](const Lexeme& one) { return one.kind == Lexeme::Kind::quoted; })) return false;
    // "A grammar for lists" starts with a variable, but goes on as a sentence.
    const bool is_sentence = line.size() > 2 && line[1].is_prose() && !names.anywhere.contains(line[1].name);
    if (names.anywhere.contains(line[0].name) && !is_sentence) return false;
    return has_prose || line[0].is_in(spellings::column_heads) ||
           (!after_rules && line[0].name != "S" && (line.size() == 1 || line.back().is_number()));
}

/// "Consider the grammar S → a": how many lexemes come before the left side.
std::size_t lead_in_size(Lexemes left, const RuleNames& names) {
    if (left.size() < 2 || left.back().is_glued() || !left.back().is_name()) return 0;
    if (left.back().kind == Lexeme::Kind::run && !is_capital_letter(left.back().letters[0])) return 0;
    const auto is_stray = [&](const Lexeme& one) {
        return one.is_prose() && !names.on_right.contains(one.name);
    };
    return !left.back().is_prose() && std::any_of(left.begin(), left.end() - 1, is_stray) ? left.size() - 1
                                                                                          : 0;
}

} // namespace

void drop_titles(std::vector<Lexeme>& lexemes, Report& report) {
    if (first_arrow(lexemes) == lexemes.size()) return;
    const RuleNames names(lexemes);
    std::vector<bool> titles(lexemes.size());
    bool after_rules = false;
    for (std::size_t at = 0, size = 0; at < lexemes.size(); at += size) {
        const Lexemes line = first_line(Lexemes(lexemes).subspan(at));
        size = line.size();
        const std::size_t arrow = first_arrow(line);
        const Lexeme& before = lexeme_at(lexemes, at - 1);
        const bool is_awaited = after_rules && (before.is_bar() || before.is_arrow() ||
                                                line[0].gap == Lexeme::Gap::indented_line);
        std::size_t ignored = 0;
        if (arrow < size) {
            ignored = line[0].is_bar() ? 0 : lead_in_size(line.first(arrow), names);
            if (ignored > 0) report.warn("line-ignored"_code, span_of(line.first(ignored)));
            after_rules = true;
        } else if (is_decoration(line, after_rules)) {
            ignored = size;
        } else if (!is_awaited && is_title(line, names, after_rules)) {
            ignored = size;
            report.add(after_rules ? Severity::warning : Severity::note, "line-ignored"_code, span_of(line));
        }
        for (std::size_t index = 0; index < ignored; ++index) titles[at + index] = true;
    }
    drop(lexemes, titles, Role::comment, report);
}

} // namespace derivo::notation
