#include "notation/layout/find_rules.hpp"

#include <algorithm>

#include "notation/shapes.hpp"

namespace derivo::notation {
namespace {

/// Where the next rule's left side begins, in what stands before its arrow: after a comma or the like, or
/// else after the last space. Zero if the last alternative has neither.
std::size_t next_left_side(Lexemes right) {
    std::size_t after_space = 0;
    for (std::size_t at = right.size(); at-- > 1 && !right[at].is_bar() && !right[at - 1].is_bar();) {
        const bool spaced = !right[at].is_glued();
        if (right[at - 1].is_in(spellings::separators) && (after_space == 0 || spaced)) return at;
        if (spaced && after_space == 0) after_space = at;
    }
    return after_space;
}

class RuleFinder {
public:
    RuleFinder(Lexemes lexemes, const ReadOptions& options, Report& report)
        : options_(options), report_(report) {
        for (Lexemes line; !lexemes.empty(); lexemes = lexemes.subspan(line.size())) {
            line = first_line(lexemes);
            rule_is_open_ = take_line(line);
        }
    }

    std::vector<WrittenRule> rules;

private:
    std::vector<Lexeme>& right() { return rules.back().right; }
    bool awaits_alternative() { return !right().empty() && right().back().is_bar(); }

    bool fail(Code code, Span span, Report::Details details = {}) {
        report_.error(code, span, details);
        return false;
    }

    bool take_line(Lexemes line) {
        const std::size_t arrow = first_arrow(line);
        if (line[0].is_bar() || arrow == 0) return continue_with_alternative(line);
        if (arrow == line.size()) return continue_alternative(line);
        if (!open_rule(line.first(arrow), line[arrow])) return false;
        lists_alternatives_ = arrow + 1 == line.size();
        return take_right_side(line.subspan(arrow + 1));
    }

    bool continue_with_alternative(Lexemes line) {
        // After a faulty line, the lines that continue it are not at fault.
        if (!rule_is_open_)
            return !report_.failed() && fail("missing-left-side"_code, line[0].span, {line[0].name});
        // After a colon, as in yacc, a blank before the first bar is the empty word.
        const bool opens_list = right().empty() && arrow_->name != ":";
        if (opens_list) report_.warn("bar-opens-list"_code, line[0].span);
        if (!opens_list && !awaits_alternative()) add_bar(line[0].span);
        lists_alternatives_ = false;
        return take_right_side(line.subspan(1));
    }

    bool continue_alternative(Lexemes line) {
        const bool is_indented = line[0].gap == Lexeme::Gap::indented_line;
        if (!rule_is_open_ || !(is_indented || awaits_alternative()))
            return fail("missing-arrow"_code, span_of(line));
        if (right().empty() || awaits_alternative()) {
            if (!is_indented) report_.note("line-is-alternative"_code, span_of(line));
        } else if (lists_alternatives_) {
            report_.warn("line-is-alternative"_code, span_of(line));
            add_bar({});
        } else {
            report_.warn("line-continues-rule"_code, span_of(line));
        }
        return take_right_side(line);
    }

    bool open_rule(Lexemes left, const Lexeme& arrow) {
        for (const Lexeme& lexeme : left) {
            const bool is_empty = lexeme.kind == Lexeme::Kind::empty && !options_.meaning_of(lexeme.name);
            if (lexeme.is_bar() || is_empty || lexeme.is_in({"= : :="}))
                return fail("bad-left-side"_code, lexeme.span, {lexeme.name.empty() ? "\"\"" : lexeme.name});
        }
        rules.push_back({{left.begin(), left.end()}, arrow.span, {}});
        report_.mark(Role::punctuation, arrow.span);
        arrow_ = &arrow;
        return true;
    }

    void add_bar(Span span) { right().push_back({Lexeme::Kind::bar, Lexeme::Gap::space, "|", span}); }

    bool take_right_side(Lexemes rest) {
        if (right().empty()) right().reserve(first_arrow(rest));
        for (const Lexeme& lexeme : rest) {
            if (!lexeme.is_arrow()) {
                right().push_back(lexeme);
            } else if (!take_second_arrow(lexeme)) {
                return false;
            }
        }
        return true;
    }

    /// Usually the end of the right side so far turns out to be another rule's left side.
    bool take_second_arrow(const Lexeme& arrow) {
        std::vector<Lexeme>& side = right();
        const bool is_terminal = options_.meaning_of(arrow.name) == Meaning::terminal;
        const bool is_alike = arrow.name == arrow_->name;
        const bool follows_comma = lexeme_at(side, side.size() - 2).is_in(spellings::separators);
        if (is_terminal || (!is_alike && !follows_comma)) {
            if (!is_terminal) report_.warn("arrow-as-terminal"_code, arrow.span, {arrow.name});
            side.push_back({Lexeme::Kind::quoted, arrow.gap, arrow.name, arrow.span});
            return true;
        }
        std::size_t from = next_left_side(side);
        if (from == 0 && !side.empty() && side.back().letters.size() > 1 &&
            is_capital_letter(side.back().letters.back())) {
            from = side.size();
            side.push_back(split_off_last_letter(side.back()));
        }
        if (from == 0) return fail("second-arrow"_code, arrow.span, {arrow.name});
        const std::vector<Lexeme> left(side.begin() + static_cast<std::ptrdiff_t>(from), side.end());
        side.resize(from);
        if (side.back().is_in(spellings::separators)) {
            report_.mark(Role::punctuation, side.back().span);
            side.pop_back();
        } else {
            // In "S → aS and S → b" the word may belong to the sentence.
            const bool may_be_prose = side.size() > 1 && !side[side.size() - 2].is_bar() &&
                                      side.back().is_in(spellings::connectives);
            report_.add(left[0].is_glued() || may_be_prose ? Severity::warning : Severity::note,
                        "rule-starts-here"_code, span_of(left));
        }
        return open_rule(left, arrow);
    }

    /// Whether the next line may continue the last rule.
    bool rule_is_open_ = false;
    /// As in the manuals of C and Java: the arrow ends its line, and each line under it is an alternative.
    bool lists_alternatives_ = false;
    /// The last rule's arrow.
    const Lexeme* arrow_ = nullptr;
    const ReadOptions& options_;
    Report& report_;
};

} // namespace

std::vector<WrittenRule> find_rules(Lexemes lexemes, const ReadOptions& options, Report& report) {
    return std::move(RuleFinder(lexemes, options, report).rules);
}

} // namespace derivo::notation
