#include "notation/unwrap.hpp"

#include <algorithm>

#include "notation/spellings.hpp"

namespace derivo::notation {
namespace {

bool is_number(const Lexeme& lexeme) {
    return lexeme.kind == Lexeme::Kind::run &&
           lexeme.name.find_first_not_of("0123456789") == std::string::npos;
}

/// How many lexemes at the start of a line are a label: "(1)", "1.", "1)" or a bullet, before a name.
std::size_t label_size(Lexemes line) {
    const auto before_name = [&](std::size_t size) {
        return line.size() > size + 1 && line[size].gap == Lexeme::Gap::space && line[size].is_name();
    };
    if (before_name(3) && line[0].is_sign("(") && is_number(line[1]) && line[2].is_sign(")")) return 3;
    if (before_name(2) && is_number(line[0]) && (line[1].is_sign(".") || line[1].is_sign(")"))) return 2;
    const bool is_bullet =
        line[0].kind == Lexeme::Kind::sign && spellings::has(spellings::bullets, line[0].name);
    return before_name(1) && is_bullet ? 1 : 0;
}

bool opens_rule(Lexemes line) {
    const auto is_arrow = [](const Lexeme& lexeme) { return lexeme.kind == Lexeme::Kind::arrow; };
    if (line.size() < 2 || is_arrow(line[0])) return false;
    const bool is_declaration =
        line.size() > 2 && line[1].is_sign("=") && (line[2].is_sign("{") || line[2].is_sign("("));
    return std::any_of(line.begin(), line.end(), is_arrow) ||
           (line[0].is_name() && spellings::has(spellings::weak_arrows, line[1].name) && !is_declaration);
}

bool is_closer(const Lexeme& lexeme) {
    return lexeme.kind == Lexeme::Kind::sign && spellings::has(spellings::separators, lexeme.name);
}

/// Of the lexemes that end the rules, those that only close them. They must all be the same sign, except
/// that a list may end in a full stop, and a list with commas in nothing.
std::vector<const Lexeme*> closers(std::vector<const Lexeme*> ends) {
    if (ends.size() > 1 && ends[0]->is_sign(",") && !is_closer(*ends.back())) ends.pop_back();
    const bool all_close = std::all_of(ends.begin(), ends.end(), [&](const Lexeme* end) {
        const bool is_alternative = end[-1].kind == Lexeme::Kind::bar || end[-1].kind == Lexeme::Kind::arrow;
        return is_closer(*end) && (end->name == ends[0]->name || (end == ends.back() && end->name == ".")) &&
               (!is_alternative || ends.size() > 1);
    });
    if (!all_close) ends.clear();
    return ends;
}

} // namespace

std::vector<Lexeme> unwrap(std::vector<Lexeme> lexemes, Report& report) {
    std::vector<bool> dropped(lexemes.size());
    std::vector<const Lexeme*> rule_ends;
    for (std::size_t at = 0; at < lexemes.size();) {
        const Lexemes line = first_line(Lexemes(lexemes).subspan(at));
        const std::size_t label = label_size(line);
        for (std::size_t i = 0; i < label; ++i) dropped[at + i] = true;
        lexemes[at + label].gap = line[0].gap;
        if (opens_rule(line.subspan(label))) {
            rule_ends.push_back(&line.back());
        } else if (!rule_ends.empty() && (line.size() < 2 || !line[1].is_sign("="))) {
            rule_ends.back() = &line.back();
        }
        at += line.size();
    }
    for (const Lexeme* closer : closers(rule_ends)) {
        report.note("sign-ends-rule"_code, closer->span, {closer->name});
        dropped[closer - lexemes.data()] = true;
    }

    std::vector<Lexeme> kept;
    kept.reserve(lexemes.size());
    for (std::size_t at = 0; at < lexemes.size(); ++at) {
        if (dropped[at]) {
            report.mark(Role::punctuation, lexemes[at].span);
        } else {
            kept.push_back(std::move(lexemes[at]));
        }
    }
    return kept;
}

} // namespace derivo::notation
