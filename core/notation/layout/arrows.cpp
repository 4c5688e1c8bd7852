#include "notation/layout/arrows.hpp"

#include <algorithm>

#include "notation/characters.hpp"
#include "notation/names.hpp"
#include "notation/shapes.hpp"

namespace derivo::notation {
namespace {

/// In lexemes, with its label.
constexpr std::size_t longest_left_side = 12;

bool may_be_arrow(const Lexeme& lexeme) {
    return lexeme.is_in(spellings::weak_arrows) && lexeme.name != "À";
}

/// "Exercise 3:", "Rules:", "1:" and "R1:" open no rule.
bool ends_heading(Lexemes line, std::size_t at) {
    const Lexeme& before = line[at - 1];
    if (!line[at].is_sign(":")) return false;
    if (before.is_number() || (before.is_in(spellings::title_words) && is_capital(before.name[0])))
        return true;
    if (at > 1 && line[at - 2].is_prose()) return true;
    return before.letters.size() > 1 && is_numbered(before.letters) &&
           may_be_arrow(lexeme_at(line, at + 2)) && spellings::has(U"RrPpG", before.letters[0].base);
}

/// The place of the first sign that may end a left side, or 0.
std::size_t first_candidate(Lexemes line) {
    for (std::size_t at = 1; at < line.size() && at <= longest_left_side && !line[at - 1].is_bar(); ++at) {
        if (may_be_arrow(line[at]) && !ends_heading(line, at)) return at;
    }
    return 0;
}

/// Of signs that open as many lines, the one that does so last, since titles come first.
std::string usual_arrow(Lexemes lexemes) {
    std::vector<std::size_t> votes(spellings::weak_arrows.entries.size());
    std::string usual;
    std::size_t most = 0;
    for (Lexemes line; !lexemes.empty(); lexemes = lexemes.subspan(line.size())) {
        line = first_line(lexemes);
        const std::size_t at = first_candidate(line);
        if (at == 0) continue;
        std::size_t& count = votes[spellings::weak_arrows.entries.rfind(line[at].name)];
        count += line[0].gap == Lexeme::Gap::indented_line ? 1 : 2;
        if (count >= most) usual = line[at].name;
        most = std::max(most, count);
    }
    return usual;
}

/// In "S = a, A = b" the second = is an arrow; in "S = x = y" it is not.
void find_later_arrows(std::span<Lexeme> line, std::size_t first, Report& report) {
    const bool is_also_terminal = spellings::has({"= : := ::"}, line[first].name);
    for (std::size_t at = first + 2; at < line.size(); ++at) {
        if (!line[at].is_sign(line[first].name) &&
            (line[at].kind != Lexeme::Kind::run || line[at].name != line[first].name))
            continue;
        const std::size_t before = line[at - 2].is_in(spellings::opening_brackets) ? at - 3 : at - 2;
        if (line[at - 1].is_name() && (!is_also_terminal || line[before].is_in(spellings::separators))) {
            line[at].kind = Lexeme::Kind::arrow;
        } else {
            report.note("arrow-as-terminal"_code, line[at].span, {line[at].name});
        }
    }
}

/// Among rules with another arrow, "A = b" is a rule, but "Note: …", "L = {…}" and "S ⇒ a ⇒ b" are not.
bool is_odd_rule(Lexemes line, const NameSet& used) {
    if (line.size() < 3 || !line[0].is_name() || line[2].is_sign("{")) return false;
    const auto is_same = [&](const Lexeme& other) { return other.name == line[1].name; };
    if (std::any_of(line.begin() + 2, line.end(), is_same)) return false;
    if (line[0].kind == Lexeme::Kind::angled || (used.contains(line[0].name) && line[0].is_prose()))
        return true;
    return !line[0].is_prose() &&
           std::any_of(line[0].letters.begin(), line[0].letters.end(), is_capital_letter) &&
           !(line[1].is_sign(":") && line[2].is_prose());
}

} // namespace

void find_arrows(std::vector<Lexeme>& lexemes, Report& report) {
    NameSet seen;
    NameSet repeated;
    for (std::size_t at = 0; at < lexemes.size(); ++at) {
        const Lexeme& lexeme = lexemes[at];
        if (lexeme.is_name() && !seen.insert(lexeme.name).second) repeated.insert(lexeme.name);
        // A left side may have a line to itself.
        const Lexeme& next = lexeme_at(lexemes, at + 1);
        const bool is_awaited = at > 0 && (lexemes[at - 1].is_bar() || lexemes[at - 1].is_arrow());
        if (lexeme.gap == Lexeme::Gap::line && lexeme.is_name() && !is_awaited &&
            (next.is_arrow() || may_be_arrow(next)) && next.starts_line())
            lexemes[at + 1].gap = Lexeme::Gap::space;
    }
    const std::string usual = first_arrow(lexemes) < lexemes.size() ? "" : usual_arrow(lexemes);
    bool in_rules = false;
    for (std::size_t from = 0, size = 0; from < lexemes.size(); from += size) {
        size = first_line(Lexemes(lexemes).subspan(from)).size();
        const std::span<Lexeme> line(&lexemes[from], size);
        const Lexeme& before = lexeme_at(lexemes, from - 1);
        const bool is_indented = in_rules && line[0].gap == Lexeme::Gap::indented_line;
        const bool is_awaited = before.is_bar() || before.is_arrow();
        const std::size_t at = first_candidate(line);
        if (first_arrow(line) < size) {
            in_rules = true;
        } else if (in_rules && line[0].is_sign(usual) && !usual.empty()) {
            line[0].kind = Lexeme::Kind::arrow;
        } else if (at > 0 && line[at].name == usual && !(is_indented && is_awaited)) {
            line[at].kind = Lexeme::Kind::arrow;
            find_later_arrows(line, at, report);
            in_rules = true;
        } else if (at == 1 && !is_awaited && is_odd_rule(line, repeated)) {
            line[at].kind = Lexeme::Kind::arrow;
            report.warn("mixed-arrows"_code, line[at].span, {line[at].name});
        }
    }
}

} // namespace derivo::notation
