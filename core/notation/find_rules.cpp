#include "notation/find_rules.hpp"

#include <algorithm>

#include "notation/declarations.hpp"
#include "notation/spellings.hpp"

namespace derivo::notation {
namespace {

bool is_arrow(const Lexeme& lexeme) {
    return lexeme.kind == Lexeme::Kind::arrow;
}

bool is_bar(const Lexeme& lexeme) {
    return lexeme.kind == Lexeme::Kind::bar;
}

bool is_weak_arrow(const Lexeme& lexeme) {
    return lexeme.kind == Lexeme::Kind::sign && spellings::has(spellings::weak_arrows, lexeme.name);
}

bool is_separator(const Lexeme& lexeme) {
    return lexeme.kind == Lexeme::Kind::sign && spellings::has(spellings::separators, lexeme.name);
}

/// The place of the arrow after the line's first left side, or the line's size if there is none.
std::size_t first_arrow(Lexemes line) {
    auto arrow = std::find_if(line.begin(), line.end(), is_arrow);
    if (arrow == line.end()) arrow = std::find_if(line.begin(), line.end(), is_weak_arrow);
    return arrow - line.begin();
}

/// Where the next rule's left side begins, in what stands between the last bar and its arrow: after a
/// comma or the like, or else after the last space.
std::size_t next_left_side(Lexemes between) {
    std::size_t after_space = 0;
    for (std::size_t at = between.size(); at-- > 1;) {
        const bool spaced = between[at].gap != Lexeme::Gap::none;
        if (is_separator(between[at - 1]) && (after_space == 0 || spaced)) return at;
        if (spaced && after_space == 0) after_space = at;
    }
    return after_space;
}

class RuleFinder {
public:
    RuleFinder(Lexemes lexemes, Report& report)
        : has_arrows_(std::any_of(lexemes.begin(), lexemes.end(), is_arrow)), report_(report) {
        while (!lexemes.empty()) {
            const Lexemes line = first_line(lexemes);
            rule_is_open_ =
                !take_declarations(line, has_arrows_, outline_.declared, report_) && take_line(line);
            lexemes = lexemes.subspan(line.size());
        }
    }

    Outline outline() && { return std::move(outline_); }

private:
    Lexemes& last_alternative() { return outline_.rules.back().alternatives.back().lexemes; }

    bool fail(Code code, Span span, Report::Details details = {}) {
        report_.error(code, span, std::move(details));
        return false;
    }

    bool take_line(Lexemes line) {
        const std::size_t arrow = first_arrow(line);
        if (is_bar(line[0]) || arrow == 0) return continue_with_alternative(line);
        const bool awaited = rule_is_open_ && last_alternative().empty() && is_bar(line.data()[-1]);
        if (arrow == line.size() || (awaited && has_arrows_ && !is_arrow(line[arrow])))
            return continue_alternative(line);
        if (has_arrows_ && !is_arrow(line[arrow]))
            report_.warn("mixed-arrows"_code, line[arrow].span, {line[arrow].name});
        return open_rule(line.first(arrow), line[arrow]) && take_right_side(line.subspan(arrow + 1));
    }

    bool continue_with_alternative(Lexemes line) {
        // After a faulty line, the lines that continue it are not at fault.
        if (!rule_is_open_)
            return !report_.failed() && fail("missing-left-side"_code, line[0].span, {line[0].name});
        if (last_alternative().empty() && is_bar(line.data()[-1]))
            outline_.rules.back().alternatives.pop_back();
        open_alternative(line[0]);
        return take_right_side(line.subspan(1));
    }

    bool continue_alternative(Lexemes line) {
        if (!rule_is_open_ || (!last_alternative().empty() && line[0].gap != Lexeme::Gap::indented_line)) {
            return fail("missing-arrow"_code, span_of(line));
        }
        if (!last_alternative().empty()) report_.warn("line-continues-rule"_code, span_of(line));
        return take_right_side(line);
    }

    bool open_rule(Lexemes left, const Lexeme& arrow) {
        for (const Lexeme& lexeme : left) {
            if (is_bar(lexeme) || lexeme.kind == Lexeme::Kind::empty || is_weak_arrow(lexeme)) {
                return fail("bad-left-side"_code, lexeme.span, {lexeme.name.empty() ? "\"\"" : lexeme.name});
            }
        }
        outline_.rules.push_back({left, {}});
        arrow_ = &arrow;
        open_alternative(arrow);
        return true;
    }

    void open_alternative(const Lexeme& opener) {
        outline_.rules.back().alternatives.push_back({{}, opener.span});
        report_.mark(Role::punctuation, opener.span);
    }

    /// In "S = a, A = b" the second = is an arrow; in "S = x = y" it is not.
    bool repeats_weak_arrow(const Lexeme& lexeme) {
        const Lexemes before = last_alternative();
        return lexeme.is_sign(arrow_->name) && before.size() > 2 && before.back().is_name() &&
               is_separator(before[before.size() - 2]);
    }

    bool take_right_side(Lexemes rest) {
        bool is_list = false;
        for (const Lexeme& lexeme : rest) {
            if (is_bar(lexeme)) {
                open_alternative(lexeme);
            } else if (is_arrow(lexeme) || repeats_weak_arrow(lexeme)) {
                if (!split_rules(lexeme)) return false;
                is_list = true;
            } else if (is_list && &lexeme == &rest.back() && is_separator(lexeme) &&
                       !last_alternative().empty()) {
                report_.note("sign-ends-rule"_code, lexeme.span, {lexeme.name});
                report_.mark(Role::punctuation, lexeme.span);
            } else {
                Lexemes& alternative = last_alternative();
                alternative = {alternative.empty() ? &lexeme : alternative.data(), alternative.size() + 1};
            }
        }
        return true;
    }

    /// At a second arrow, the end of the alternative so far turns out to be another rule's left side.
    bool split_rules(const Lexeme& arrow) {
        const Lexemes between = last_alternative();
        const std::size_t left = next_left_side(between);
        const bool separated = left > 0 && is_separator(between[left - 1]);
        if (left == 0 || (!separated && arrow.name != arrow_->name))
            return fail("second-arrow"_code, arrow.span, {arrow.name});
        if (separated) {
            report_.mark(Role::punctuation, between[left - 1].span);
        } else {
            report_.note("rule-starts-here"_code, span_of(between.subspan(left)));
        }
        last_alternative() = between.first(separated ? left - 1 : left);
        return open_rule(between.subspan(left), arrow);
    }

    Outline outline_;
    bool has_arrows_;
    /// Whether the next line may continue the last rule.
    bool rule_is_open_ = false;
    /// The last rule's arrow.
    const Lexeme* arrow_ = nullptr;
    Report& report_;
};

} // namespace

Outline find_rules(Lexemes lexemes, Report& report) {
    return RuleFinder(lexemes, report).outline();
}

} // namespace derivo::notation
