#include "notation/habits.hpp"

#include <algorithm>

#include "notation/characters.hpp"
#include "notation/spellings.hpp"

namespace derivo::notation {
namespace {

/// Calls visit(lexeme, spaced) on the right sides, where spaced says that a space parts it from another name.
template <class Visit>
void for_each_on_right(const Outline& outline, Visit visit) {
    const auto is_word = [](const Lexeme& lexeme) {
        return lexeme.is_name() || lexeme.kind == Lexeme::Kind::quoted;
    };
    for (const WrittenRule& rule : outline.rules) {
        for (const auto& [side, opener] : rule.alternatives) {
            const auto space_before = [&, side = side](std::size_t at) {
                return at > 0 && at < side.size() && side[at].gap != Lexeme::Gap::none &&
                       is_word(side[at - 1]) && is_word(side[at]);
            };
            for (std::size_t at = 0; at < side.size(); ++at)
                visit(side[at], space_before(at) || space_before(at + 1));
        }
    }
}

/// A letter and then only digits: A, X12.
bool is_numbered(Letters letters) {
    return (letters.size() == 1 || !is_digit(letters[0].base)) &&
           std::all_of(letters.begin() + 1, letters.end(),
                       [](const Letter& letter) { return is_digit(letter.base); });
}

/// Tells a left side that is one name, as NP is, from one of several symbols, as CB is in CB → BC.
/// The symbols of such a side have to come from somewhere, so its letters turn up apart from it.
class LeftSides {
public:
    explicit LeftSides(const Outline& outline) {
        NameSet whole;
        Names capitalised;
        for (const WrittenRule& rule : outline.rules) {
            const Lexeme& left = rule.left[0];
            if (rule.left.size() > 1 || left.letters.empty()) continue;
            whole.insert(left.name);
            if (is_capital_letter(left.letters[0])) capitalised.add(left.name);
            if (left.letters.size() == 1) loose_.insert(left.name);
        }
        for_each_on_right(outline, [&](const Lexeme& lexeme, bool spaced) {
            if (whole.contains(lexeme.name)) {
                used_.insert(lexeme.name);
                if (spaced) used_apart_.insert(lexeme.name);
                return;
            }
            for (Letters rest = lexeme.letters; !rest.empty();) {
                const std::size_t size = capitalised.longest_at(rest);
                if (size == 0) loose_.insert(rest[0].name);
                if (size > 0) used_.insert(joined(rest.first(size)));
                rest = rest.subspan(std::max<std::size_t>(size, 1));
            }
        });
    }

    [[nodiscard]] bool is_one_name(const Lexeme& left, bool is_first) const {
        const Letters letters = left.letters;
        if (is_numbered(letters) || used_apart_.contains(left.name)) return true;
        const auto is_loose = [&](const Letter& letter) { return loose_.contains(letter.name); };
        const bool all_loose = std::all_of(letters.begin(), letters.end(), is_loose);
        if (std::none_of(letters.begin(), letters.end(), is_capital_letter))
            return is_first || letters.size() > 2 || !all_loose;
        if (all_loose) return false;
        if (!is_capital_letter(letters[0])) return letters.size() > 3 && is_letter(letters[0].base);
        return is_first || is_used(left) || is_capitalised(letters) ||
               std::none_of(letters.begin(), letters.end(), is_loose);
    }

    [[nodiscard]] bool is_used(const Lexeme& left) const { return used_.contains(left.name); }

private:
    NameSet loose_;
    NameSet used_;
    NameSet used_apart_;
};

void add_variable(const Lexeme& lexeme, Habits& habits) {
    if (!habits.variables.insert(lexeme.name).second) return;
    habits.known.add(lexeme.name);
    habits.uses_words |=
        lexeme.name.size() > 2 &&
        (lexeme.letters.empty() || (lexeme.letters.size() > 2 && !is_numbered(lexeme.letters)));
}

void add_declared(const Declarations& declared, Habits& habits) {
    if (declared.start != nullptr) add_variable(*declared.start, habits);
    if (declared.variables) {
        for (const Lexeme* variable : *declared.variables) add_variable(*variable, habits);
    }
    if (declared.terminals) {
        for (const Lexeme* terminal : *declared.terminals) habits.known.add(terminal->name);
    }
}

bool is_made_of(const Names& names, Letters letters) {
    while (const std::size_t size = names.longest_at(letters)) letters = letters.subspan(size);
    return letters.empty();
}

void add_left_sides(const Outline& outline, Habits& habits, Report& report) {
    const LeftSides sides(outline);
    const Names declared = habits.known;
    for (const WrittenRule& rule : outline.rules) {
        for (const Lexeme& lexeme : rule.left) {
            if (lexeme.kind == Lexeme::Kind::angled) add_variable(lexeme, habits);
        }
        const Lexeme& left = rule.left[0];
        if (rule.left.size() > 1 || left.letters.empty() || declared.contains(left.name)) continue;
        if (outline.declared.variables && is_made_of(declared, left.letters)) continue;
        if (sides.is_one_name(left, &rule == &outline.rules.front())) {
            add_variable(left, habits);
            const bool might_be_several =
                !is_numbered(left.letters) && !is_capitalised(left.letters) &&
                std::any_of(left.letters.begin(), left.letters.end(), is_capital_letter);
            if (might_be_several && !habits.spaces_symbols)
                report.note("left-as-name"_code, left.span, {left.name});
        } else if (sides.is_used(left) && is_capital_letter(left.letters[0])) {
            report.note("left-as-symbols"_code, left.span, {left.name, joined(left.letters, " ")});
        }
    }
}

void add_terminal_letters(const Lexeme& lexeme, Habits& habits) {
    if (habits.known.contains(lexeme.name) && lexeme.letters.size() > 1) return;
    std::vector<Letters> stretches;
    bool has_variable = false;
    for (Letters rest = lexeme.letters; !rest.empty();) {
        std::size_t size = 0;
        if (is_capital_letter(rest[0])) {
            size = std::max<std::size_t>(habits.known.longest_at(rest), 1);
            has_variable |= habits.variables.contains(joined(rest.first(size)));
        } else {
            size = std::find_if(rest.begin(), rest.end(), is_capital_letter) - rest.begin();
            stretches.push_back(rest.first(size));
        }
        rest = rest.subspan(size);
    }
    const bool may_be_word = lexeme.letters.size() > 2 && is_capitalised(lexeme.letters) &&
                             (habits.uses_words || habits.spaces_symbols);
    if (lexeme.letters.size() > 1 && (!has_variable || may_be_word)) return;
    for (const Letters stretch : stretches) {
        if (spellings::has(spellings::keywords, joined(stretch))) continue;
        for (const Letter& letter : stretch) habits.terminal_letters.insert(letter.name);
    }
}

} // namespace

bool is_capital_letter(const Letter& letter) {
    return is_capital(letter.base);
}

bool is_capitalised(Letters letters) {
    const auto is_small = [](const Letter& letter) {
        return is_letter(letter.base) && !is_capital(letter.base);
    };
    return is_capital_letter(letters[0]) && std::all_of(letters.begin() + 1, letters.end(), is_small);
}

Habits habits_of(const Outline& outline, Report& report) {
    Habits habits;
    for_each_on_right(outline, [&](const Lexeme&, bool spaced) { habits.spaces_symbols |= spaced; });
    add_declared(outline.declared, habits);
    add_left_sides(outline, habits, report);
    for_each_on_right(outline, [&](const Lexeme& lexeme, bool) {
        if (lexeme.kind == Lexeme::Kind::angled &&
            !spellings::has_in_any_case(spellings::empty_words, lexeme.name)) {
            add_variable(lexeme, habits);
        }
    });
    for_each_on_right(outline, [&](const Lexeme& lexeme, bool) { add_terminal_letters(lexeme, habits); });
    return habits;
}

} // namespace derivo::notation
