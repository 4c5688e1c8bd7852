#include "notation/symbols/left_sides.hpp"

#include <algorithm>

#include "notation/shapes.hpp"

namespace derivo::notation {

bool is_pair_of_capitals(const Lexeme& lexeme) {
    return lexeme.letters.size() == 2 && is_capital_letter(lexeme.letters[0]) &&
           is_capital_letter(lexeme.letters[1]);
}

LeftSides::LeftSides(const Outline& outline) {
    NameSet whole;
    Names capitalised;
    for (const WrittenRule& rule : outline.rules) {
        const Lexeme& left = rule.left[0];
        if (rule.left.size() > 1 || left.letters.empty()) continue;
        whole.insert(left.name);
        if (is_capital_letter(left.letters[0])) capitalised.add(left.name);
        if (left.letters.size() == 1) loose_.insert(left.name);
        if (is_pair_of_capitals(left) && rule.right.size() == 1 && is_pair_of_capitals(rule.right[0]))
            pairs_.insert(left.name);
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

bool LeftSides::is_one_name(const Lexeme& left, bool is_first) const {
    const Letters letters = left.letters;
    if (used_apart_.contains(left.name)) return true;
    const auto is_loose = [&](const Letter& letter) { return loose_.contains(letter.name); };
    const bool all_loose = std::all_of(letters.begin(), letters.end(), is_loose);
    if (std::none_of(letters.begin(), letters.end(), is_capital_letter))
        return is_first || letters.size() > 2 || !all_loose;
    if (all_loose) return false;
    if (!is_capital_letter(letters[0])) return letters.size() > 3 && is_letter(letters[0].base);
    return is_first || is_used(left) || is_capitalised(letters) ||
           std::none_of(letters.begin(), letters.end(), is_loose);
}

} // namespace derivo::notation
