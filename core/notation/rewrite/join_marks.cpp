#include <utility>

#include "notation/rewrite/rewrite.hpp"
#include "notation/shapes.hpp"

namespace derivo::notation {
namespace {

bool ends_in_capital(const Lexeme& lexeme) {
    return !lexeme.letters.empty() && is_capital_letter(lexeme.letters.back());
}

/// `names` holds each capital with its mark, as written.
void join_marks_in(std::vector<Lexeme>& side, const NameSet& names, const NameSet& symbols, Report& report) {
    std::size_t kept = 0;
    for (std::size_t at = 0; at < side.size(); ++at) {
        const Lexeme& mark = side[at];
        if (kept == 0 || !ends_in_capital(side[kept - 1]) || symbols.contains(mark.name) ||
            !names.contains(side[kept - 1].letters.back().name + mark.name)) {
            if (kept < at) side[kept] = std::move(side[at]);
            ++kept;
            continue;
        }
        Lexeme& run = side[kept - 1];
        Letter& last = run.letters.back();
        const std::string plain = mark.is_sign("′") || mark.is_sign("´") ? "'" : mark.name;
        run.name += plain;
        last.name += plain;
        run.span.to = last.span.to = mark.span.to;
        report.add(plain == "'" ? Severity::note : Severity::warning, "mark-in-name"_code, last.span,
                   {mark.name, last.name}, {Meaning::terminal});
    }
    side.resize(kept);
}

} // namespace

void join_marks(Outline& outline, const ReadOptions& options, Report& report) {
    NameSet names;
    for (const WrittenRule& rule : outline.rules) {
        const Lexeme& mark = rule.left.back();
        if (rule.left.size() == 2 && rule.left[0].letters.size() == 1 && ends_in_capital(rule.left[0]) &&
            (mark.is_number() || mark.is_in({"′ ´ *"})) && !options.meaning_of(mark.name))
            names.insert(rule.left[0].name + mark.name);
    }
    if (names.empty()) return;
    NameSet symbols;
    if (outline.declared.terminals) {
        for (const Lexeme& terminal : *outline.declared.terminals) symbols.insert(terminal.name);
    }
    for (const WrittenRule& rule : outline.rules) {
        for (const Lexemes side : {Lexemes(rule.left), Lexemes(rule.right)}) {
            for (std::size_t at = 0; at < side.size(); ++at) {
                if (!ends_in_capital(lexeme_at(side, at - 1)) || side[at].kind == Lexeme::Kind::quoted)
                    symbols.insert(side[at].name);
            }
        }
    }
    for (WrittenRule& rule : outline.rules) {
        join_marks_in(rule.left, names, symbols, report);
        join_marks_in(rule.right, names, symbols, report);
    }
}

} // namespace derivo::notation
