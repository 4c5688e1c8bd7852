#include "notation/symbols/doubt_signs.hpp"

#include "notation/characters.hpp"

namespace derivo::notation {
namespace {

/// a², a^2 or S^{…}.
bool is_power(Lexemes side, std::size_t at) {
    const Lexeme& next = lexeme_at(side, at + 1);
    if (at == 0 || side[at].kind != Lexeme::Kind::sign || !side[at].is_glued()) return false;
    if (side[at].is_sign("^"))
        return next.is_sign("{") || (next.is_number() && !side[at - 1].letters.empty() &&
                                     !is_capital(side[at - 1].letters.back().base));
    return side[at].is_in({"² ³ ⁴ ⁵ ⁿ"});
}

} // namespace

void doubt_signs(Lexemes side, const Habits& habits, Report& report) {
    for (const Lexeme& lexeme : side) {
        if (habits.known.contains(lexeme.name)) continue;
        if (lexeme.kind == Lexeme::Kind::sign && lexeme.name.size() > 2 && lexeme.name[0] == '\\') {
            report.error("unknown-command"_code, lexeme.span, {lexeme.name});
        } else if (lexeme.is_in(spellings::ellipses)) {
            report.warn("dots-as-terminal"_code, lexeme.span, {lexeme.name});
        } else if (is_power(side, &lexeme - side.data())) {
            report.warn("sign-not-power"_code, lexeme.span, {lexeme.name});
        } else if (lexeme.is_sign("||")) {
            report.note("sign-not-or"_code, lexeme.span, {lexeme.name}, {Meaning::bar});
        } else if (side.size() > 1 && lexeme.kind == Lexeme::Kind::run &&
                   lexeme.is_in(spellings::empty_words)) {
            report.warn("read-as-terminal"_code, lexeme.span, {lexeme.name}, {Meaning::empty});
        }
    }
}

} // namespace derivo::notation
