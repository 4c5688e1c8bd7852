#include "notation/symbols/habits.hpp"

#include <algorithm>

#include "notation/shapes.hpp"
#include "notation/spellings.hpp"
#include "notation/symbols/left_sides.hpp"

namespace derivo::notation {
namespace {

void add_variable(const Lexeme& lexeme, Habits& habits) {
    if (!habits.variables.insert(lexeme.name).second) return;
    if (lexeme.kind == Lexeme::Kind::variable) return;
    if (habits.options.meaning_of(lexeme.name) != Meaning::symbols) habits.known.add(lexeme.name);
    habits.uses_words |=
        lexeme.name.size() > 2 &&
        (lexeme.letters.empty() || (lexeme.letters.size() > 2 && !is_numbered(lexeme.letters)));
}

void add_declared(const Declarations& declared, Habits& habits) {
    if (declared.start) add_variable(*declared.start, habits);
    if (declared.variables) {
        for (const Lexeme& variable : *declared.variables) add_variable(variable, habits);
    }
    if (declared.terminals) {
        habits.declares_terminals = true;
        for (const Lexeme& terminal : *declared.terminals) habits.known.add(terminal.name);
    }
}

void add_left_sides(const Outline& outline, Habits& habits, Report& report) {
    const LeftSides sides(outline);
    const Names declared = habits.known;
    const auto report_several = [&](const Lexeme& left, Severity severity) {
        report.add(severity, "left-as-symbols"_code, left.span, {left.name, joined(left.letters, " ")},
                   {Meaning::variable});
    };
    for (const WrittenRule& rule : outline.rules) {
        for (const Lexeme& lexeme : rule.left) {
            if (lexeme.is_name() && lexeme.letters.empty()) add_variable(lexeme, habits);
        }
        const Lexeme& left = rule.left[0];
        if (rule.left.size() > 1 || left.letters.empty() || declared.contains(left.name)) continue;
        if (outline.declared.variables && declared.spell(left.letters)) continue;
        const std::optional<Meaning> chosen = habits.options.meaning_of(left.name);
        const Notation notation = habits.options.notation;
        if (chosen == Meaning::variable || notation == Notation::words ||
            (is_numbered(left.letters) && notation != Notation::letters) || left.letters.size() == 1) {
            add_variable(left, habits);
        } else if (chosen == Meaning::symbols || notation == Notation::letters) {
            continue;
        } else if (!sides.is_one_name(left, &rule == &outline.rules.front())) {
            if (sides.is_used(left) && is_capital_letter(left.letters[0]))
                report_several(left, Severity::note);
        } else if (sides.is_rewritten_pair(left) && !habits.spaces_symbols) {
            report_several(left, Severity::warning);
        } else {
            add_variable(left, habits);
            const bool might_be_several =
                !is_capitalised(left.letters) &&
                std::any_of(left.letters.begin(), left.letters.end(), is_capital_letter);
            if (might_be_several && !habits.spaces_symbols)
                report.add(is_pair_of_capitals(left) ? Severity::warning : Severity::note,
                           "left-as-name"_code, left.span, {left.name}, {Meaning::symbols});
        }
    }
}

void add_terminal_letters(const Lexeme& lexeme, Habits& habits) {
    if (lexeme.letters.size() == 1 && !is_capital_letter(lexeme.letters[0]))
        habits.terminal_letters.insert(lexeme.name);
    if (lexeme.letters.size() < 2 || habits.known.contains(lexeme.name)) return;
    std::vector<Letters> stretches;
    bool has_variable = false;
    for (Letters rest = lexeme.letters; !rest.empty();) {
        std::size_t size = 0;
        if (is_capital_letter(rest[0])) {
            size = std::max<std::size_t>(habits.known.longest_at(rest), 1);
            has_variable = has_variable || habits.variables.contains(joined(rest.first(size)));
        } else {
            size = std::find_if(rest.begin(), rest.end(), is_capital_letter) - rest.begin();
            stretches.push_back(rest.first(size));
        }
        rest = rest.subspan(size);
    }
    const bool may_be_word = lexeme.letters.size() > 2 && is_capitalised(lexeme.letters) &&
                             (habits.uses_words || habits.spaces_symbols);
    if (!has_variable || may_be_word) return;
    for (const Letters stretch : stretches) {
        if (spellings::has(spellings::keywords, joined(stretch))) continue;
        for (const Letter& letter : stretch) habits.terminal_letters.insert(letter.name);
    }
}

} // namespace

Habits habits_of(const Outline& outline, const ReadOptions& options, Report& report) {
    Habits habits{options};
    for_each_on_right(outline, [&](const Lexeme& lexeme, bool spaced) {
        habits.spaces_symbols |= spaced;
        if (lexeme.kind == Lexeme::Kind::quoted) habits.quoted.insert(lexeme.name);
    });
    add_declared(outline.declared, habits);
    add_left_sides(outline, habits, report);
    for (const auto& [name, meaning] : options.meanings) {
        if (meaning != Meaning::symbols) habits.known.add(name);
    }
    for_each_on_right(outline, [&](const Lexeme& lexeme, bool) {
        if (lexeme.kind == Lexeme::Kind::angled &&
            !spellings::has_in_any_case(spellings::empty_words, lexeme.name))
            add_variable(lexeme, habits);
    });
    for_each_on_right(outline, [&](const Lexeme& lexeme, bool) { add_terminal_letters(lexeme, habits); });
    return habits;
}

} // namespace derivo::notation
