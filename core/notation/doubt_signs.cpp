#include "notation/doubt_signs.hpp"

#include "notation/spellings.hpp"

namespace derivo::notation {
namespace {

bool is_sign_of(spellings::Table table, const Lexeme& lexeme) {
    return lexeme.kind == Lexeme::Kind::sign && spellings::has(table, lexeme.name);
}

/// In (a | b)c a bracket opens in one alternative and closes in a later one.
void doubt_groups(const WrittenRule& rule, const Habits& habits, Report& report) {
    const Lexeme* left_open = nullptr;
    for (const Alternative& alternative : rule.alternatives) {
        if (alternative.lexemes.size() < 2) continue;
        std::vector<const Lexeme*> open;
        for (const Lexeme& lexeme : alternative.lexemes) {
            if (is_sign_of(spellings::opening_brackets, lexeme)) open.push_back(&lexeme);
            if (!is_sign_of(spellings::closing_brackets, lexeme)) continue;
            if (!open.empty()) {
                open.pop_back();
            } else if (left_open != nullptr && !habits.known.contains(left_open->name)) {
                report.warn("sign-not-ebnf"_code, left_open->span, {left_open->name});
            }
        }
        if (!open.empty()) left_open = open.back();
    }
}

void doubt_lexeme(Lexemes side, std::size_t at, const Habits& habits, Report& report) {
    const Lexeme& lexeme = side[at];
    const bool follows_dot = at > 0 && side[at - 1].is_sign(".");
    const bool is_suffix = at > 0 && lexeme.gap == Lexeme::Gap::none &&
                           (at + 1 == side.size() || side[at + 1].gap != Lexeme::Gap::none) &&
                           is_sign_of(spellings::ebnf_suffixes, lexeme);
    if (lexeme.is_sign("/") && !habits.uses_bars) {
        report.warn("slash-as-terminal"_code, lexeme.span, {lexeme.name});
    } else if (is_sign_of(spellings::ellipses, lexeme) || (follows_dot && lexeme.is_sign("."))) {
        report.warn("dots-as-terminal"_code, lexeme.span, {lexeme.name});
    } else if (habits.uses_words && (is_suffix || is_sign_of(spellings::ebnf_brackets, lexeme))) {
        report.note("sign-not-ebnf"_code, lexeme.span, {lexeme.name});
    } else if (side.size() > 1 && lexeme.kind == Lexeme::Kind::run &&
               spellings::has_in_any_case(spellings::empty_words, lexeme.name)) {
        report.warn("read-as-terminal"_code, lexeme.span, {lexeme.name});
    }
}

} // namespace

void doubt_signs(const WrittenRule& rule, const Habits& habits, Report& report) {
    doubt_groups(rule, habits, report);
    for (const Alternative& alternative : rule.alternatives) {
        const Lexemes side = alternative.lexemes;
        for (std::size_t at = 0; at < side.size(); ++at) {
            if (!habits.known.contains(side[at].name)) doubt_lexeme(side, at, habits, report);
        }
    }
}

} // namespace derivo::notation
