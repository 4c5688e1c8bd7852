#include "notation/symbols/empty_word.hpp"

#include "notation/spellings.hpp"

namespace derivo::notation {

EmptyWords::EmptyWords(const Outline& outline, const Habits& habits, Report& report)
    : habits_(habits), report_(report), doubts_quotes_(outline.notation != Notation::jflap) {
    const auto survey = [&](Lexemes side) {
        for (const Lexeme& lexeme : side) {
            writes_empty_sign_ |= lexeme.kind == Lexeme::Kind::empty;
            if (side.size() > 1) accompanied_.insert(lexeme.name);
            if (side.size() > 2) in_long_sides_.insert(lexeme.name);
            if (lexeme.letters.size() < 2) continue;
            for (const Letter& letter : lexeme.letters) accompanied_.insert(letter.name);
        }
    };
    NameSet heads;
    NameSet repeated;
    for (const WrittenRule& rule : outline.rules) {
        if (!heads.insert(rule.left[0].name).second) repeated.insert(rule.left[0].name);
    }
    for (const WrittenRule& rule : outline.rules) {
        if (rule.right.size() == 1 && rule.left.size() == 1 && !repeated.contains(rule.left[0].name))
            sole_.insert(rule.right[0].name);
        survey(rule.left);
        std::vector<const Lexeme*> lone_signs;
        for (const auto& [side, opener] : rule.alternatives()) {
            survey(side);
            if (side.size() == 1 && side[0].kind == Lexeme::Kind::sign) lone_signs.push_back(side.data());
        }
        // In op → + | ^, the signs keep each other company.
        for (const Lexeme* sign : lone_signs) {
            if (sign->name != lone_signs[0]->name || sign->name != lone_signs.back()->name)
                accompanied_.insert(sign->name);
        }
    }
}

bool EmptyWords::is_unexplained(const Lexeme& lexeme) const {
    return lexeme.kind != Lexeme::Kind::quoted && !habits_.known.contains(lexeme.name);
}

bool EmptyWords::spells_empty(Lexemes words) const {
    std::size_t empty = 0;
    for (const Lexeme& word : words) {
        const bool is_empty = word.is_in(spellings::empty_words) ||
                              (words.size() == 2 && word.is_in({"null nula"})) ||
                              (word.kind == Lexeme::Kind::empty && words[0].is_in({"< ⟨"}));
        if (!is_unexplained(word) || !(is_empty || word.is_in(spellings::empty_word_fillers))) return false;
        empty += is_empty ? 1 : 0;
    }
    return empty == 1;
}

void EmptyWords::doubt_drawing(Lexemes side) const {
    if (writes_empty_sign_ || side.size() > 2 || !is_unexplained(side.front())) return;
    if (side.size() == 2 && !(side[1].is_glued() && is_unexplained(side[1]))) return;
    const std::string drawing = side.size() == 2 ? side[0].name + side[1].name : side[0].name;
    // In S → [] | [S], the brackets are brackets.
    if (!spellings::has(spellings::drawn_empty, drawing) || in_long_sides_.contains(side[0].name)) return;
    report_.warn("drawn-empty"_code, {side.front().span.from, side.back().span.to}, {drawing});
}

bool EmptyWords::means_empty(const Alternative& alternative) const {
    if (alternative.lexemes.empty()) {
        report_.note("blank-as-empty"_code, alternative.opener);
        return true;
    }
    const Lexeme& only = alternative.lexemes[0];
    doubt_drawing(alternative.lexemes);
    if (alternative.lexemes.size() > 1) return spells_empty(alternative.lexemes);
    if (only.kind == Lexeme::Kind::quoted && doubts_quotes_ && !habits_.known.contains(only.name) &&
        spellings::has(spellings::empty_signs, only.name))
        report_.note("read-as-terminal"_code, only.span, {only.name}, {Meaning::empty});
    if (!is_unexplained(only)) return false;
    if (spellings::has_in_any_case(spellings::empty_words, only.name)) {
        // Among terminals that are words, this may be one more.
        if (habits_.uses_words && only.kind == Lexeme::Kind::run)
            report_.note("read-as-empty"_code, only.span, {only.name}, {Meaning::terminal});
        return true;
    }
    if (writes_empty_sign_ || accompanied_.contains(only.name)) return false;
    const bool is_likely = spellings::has(spellings::likely_empty, only.name);
    if (is_likely && !sole_.contains(only.name)) {
        report_.warn("read-as-empty"_code, only.span, {only.name}, {Meaning::terminal});
        return true;
    }
    // Beside d, an e is just the next letter, and an l stands for "letter".
    const bool is_letter =
        only.name == "L" || (spellings::has({"e l"}, only.name) && habits_.terminal_letters.contains("d"));
    if (is_likely || (only.is_in(spellings::possibly_empty) && !is_letter)) {
        report_.warn("read-as-terminal"_code, only.span, {only.name}, {Meaning::empty});
    }
    return false;
}

} // namespace derivo::notation
