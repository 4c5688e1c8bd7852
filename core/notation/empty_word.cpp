#include "notation/empty_word.hpp"

#include "notation/spellings.hpp"

namespace derivo::notation {

EmptyWords::EmptyWords(const Outline& outline, const Habits& habits, Report& report)
    : habits_(habits), report_(report) {
    const auto survey = [&](Lexemes side) {
        for (const Lexeme& lexeme : side) {
            writes_empty_sign_ |= lexeme.kind == Lexeme::Kind::empty;
            if (side.size() > 1) accompanied_.insert(lexeme.name);
            if (lexeme.letters.size() < 2) continue;
            for (const Letter& letter : lexeme.letters) accompanied_.insert(letter.name);
        }
    };
    for (const WrittenRule& rule : outline.rules) {
        survey(rule.left);
        for (const Alternative& alternative : rule.alternatives) survey(alternative.lexemes);
    }
}

bool EmptyWords::is_unexplained(const Lexeme& lexeme) const {
    return lexeme.kind != Lexeme::Kind::quoted && !habits_.known.contains(lexeme.name);
}

bool EmptyWords::means_empty(const Alternative& alternative) const {
    if (alternative.lexemes.empty()) {
        report_.note("blank-as-empty"_code, alternative.opener);
        return true;
    }
    const Lexeme& only = alternative.lexemes[0];
    if (alternative.lexemes.size() > 1 || !is_unexplained(only)) return false;
    if (spellings::has_in_any_case(spellings::empty_words, only.name)) return true;
    if (writes_empty_sign_ || accompanied_.contains(only.name)) return false;
    if (spellings::has(spellings::likely_empty, only.name)) {
        report_.warn("read-as-empty"_code, only.span, {only.name});
        return true;
    }
    // Beside d, an e is just the next letter.
    const bool is_next_letter = only.name == "e" && habits_.terminal_letters.contains("d");
    if (spellings::has(spellings::possibly_empty, only.name) && !is_next_letter) {
        report_.warn("read-as-terminal"_code, only.span, {only.name});
    }
    return false;
}

} // namespace derivo::notation
