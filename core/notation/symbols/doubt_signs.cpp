#include "notation/symbols/doubt_signs.hpp"

namespace derivo::notation {

void doubt_signs(Lexemes side, const Habits& habits, Report& report) {
    for (const Lexeme& lexeme : side) {
        if (habits.known.contains(lexeme.name)) continue;
        if (lexeme.kind == Lexeme::Kind::sign && lexeme.name.size() > 2 && lexeme.name[0] == '\\') {
            report.error("unknown-command"_code, lexeme.span, {lexeme.name});
        } else if (lexeme.is_in(spellings::ellipses)) {
            report.warn("dots-as-terminal"_code, lexeme.span, {lexeme.name});
        } else if (lexeme.is_sign("||")) {
            report.note("sign-not-or"_code, lexeme.span, {lexeme.name}, {Meaning::bar});
        } else if (side.size() > 1 && lexeme.kind == Lexeme::Kind::run &&
                   lexeme.is_in(spellings::empty_words)) {
            report.warn("read-as-terminal"_code, lexeme.span, {lexeme.name}, {Meaning::empty});
        }
    }
}

} // namespace derivo::notation
