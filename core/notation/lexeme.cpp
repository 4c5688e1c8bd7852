#include "notation/lexeme.hpp"

#include "notation/shapes.hpp"

namespace derivo::notation {

bool Lexeme::is_sign(std::string_view sign) const {
    return kind == Kind::sign && name == sign;
}

bool Lexeme::is_in(spellings::Table table) const {
    if (kind == Kind::sign) return spellings::has(table, name);
    return kind == Kind::run && spellings::has_in_any_case(table, name);
}

bool Lexeme::is_number() const {
    return kind == Kind::run && name.find_first_not_of("0123456789") == std::string::npos;
}

bool Lexeme::is_prose() const {
    if (letters.size() < 3 || !is_letter(letters[0].base)) return false;
    const Letters tail = Letters(letters).subspan(1);
    if (std::all_of(letters.begin(), letters.end(), is_capital_letter))
        return letters.size() > 4 && !looks_like_letters(letters);
    return std::none_of(tail.begin(), tail.end(), is_capital_letter) &&
           !looks_like_letters(is_capital_letter(letters[0]) ? tail : letters);
}

const Lexeme& lexeme_at(Lexemes lexemes, std::size_t at) {
    static const Lexeme beyond{Lexeme::Kind::sign, Lexeme::Gap::line};
    return at < lexemes.size() ? lexemes[at] : beyond;
}

Lexemes first_line(Lexemes lexemes) {
    std::size_t size = 1;
    while (size < lexemes.size() && !lexemes[size].starts_line()) ++size;
    return lexemes.first(size);
}

std::size_t first_arrow(Lexemes lexemes) {
    std::size_t at = 0;
    while (at < lexemes.size() && !lexemes[at].is_arrow()) ++at;
    return at;
}

std::vector<std::size_t> bracket_partners(Lexemes lexemes) {
    constexpr std::string_view brackets = "()[]{}";
    std::vector<std::size_t> partners(lexemes.size(), lexemes.size());
    std::vector<std::size_t> open[brackets.size() / 2];
    for (std::size_t at = 0; at < lexemes.size(); ++at) {
        if (lexemes[at].kind != Lexeme::Kind::sign || lexemes[at].name.size() != 1) continue;
        const std::size_t which = brackets.find(lexemes[at].name[0]);
        if (which == std::string_view::npos) continue;
        std::vector<std::size_t>& stack = open[which / 2];
        if (which % 2 == 0) {
            stack.push_back(at);
        } else if (!stack.empty()) {
            partners[at] = stack.back();
            partners[stack.back()] = at;
            stack.pop_back();
        }
    }
    return partners;
}

std::string as_written(Lexemes lexemes) {
    std::string text;
    for (const Lexeme& lexeme : lexemes)
        text.append(text.empty() || lexeme.is_glued() ? "" : " ") += lexeme.name;
    return text;
}

std::string joined(Letters letters, std::string_view between) {
    if (letters.size() == 1) return letters[0].name;
    std::string text;
    for (const Letter& letter : letters) {
        if (!text.empty() && !between.empty()) text += between;
        for (const char byte : letter.name) text += byte;
    }
    return text;
}

Lexeme split_off_last_letter(Lexeme& run) {
    const Letter last = run.letters.back();
    run.letters.pop_back();
    run.name.resize(run.name.size() - last.name.size());
    run.span = span_of(run.letters);
    return {Lexeme::Kind::run, Lexeme::Gap::none, last.name, last.span, {last}};
}

} // namespace derivo::notation
