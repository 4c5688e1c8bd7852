#include <algorithm>

#include "notation/layout/unwrap.hpp"

namespace derivo::notation {
namespace {

/// The place of the last lexeme of each rule, or of each line that holds several.
std::vector<std::size_t> rule_ends(Lexemes lexemes) {
    std::vector<std::size_t> ends;
    for (std::size_t at = 0, size = 0; at < lexemes.size(); at += size) {
        const Lexemes line = first_line(lexemes.subspan(at));
        size = line.size();
        if (first_arrow(line) < size && !line[0].is_arrow() && !line[0].is_bar()) ends.push_back(0);
        if (!ends.empty()) ends.back() = at + size - 1;
    }
    return ends;
}

/// How a sign is used.
struct Uses {
    std::size_t ends_rule = 0;
    /// Between two rules on one line.
    bool parts_rules = false;
    bool elsewhere = false;
    /// As in "S → a; | b;", where it can only be a terminal.
    bool ends_alternative = false;
};

Uses uses_of(std::string_view sign, Lexemes lexemes, const std::vector<std::size_t>& ends) {
    Uses uses;
    for (std::size_t at = 0; at < lexemes.size(); ++at) {
        if (!lexemes[at].is_sign(sign)) continue;
        if (std::binary_search(ends.begin(), ends.end(), at)) {
            ++uses.ends_rule;
        } else if (lexeme_at(lexemes, at + 2).is_arrow()) {
            uses.parts_rules = true;
        } else {
            uses.elsewhere = true;
            uses.ends_alternative |= lexeme_at(lexemes, at + 1).is_bar() && !lexemes[at + 1].starts_line();
        }
    }
    return uses;
}

} // namespace

void drop_closers(std::vector<Lexeme>& lexemes, const Declarations& declared, const ReadOptions& options,
                  Report& report) {
    const std::vector<std::size_t> ends = rule_ends(lexemes);
    const auto is_closed = [&](std::size_t end) { return lexemes[end].is_in(spellings::separators); };
    const std::size_t closed = std::count_if(ends.begin(), ends.end(), is_closed);
    if (closed == 0) return;
    std::vector<bool> closers(lexemes.size());
    for (const std::string sign : {",", ";", "."}) {
        const std::optional<Meaning> chosen = options.meaning_of(sign);
        const bool is_declared = declared.has_terminal(sign);
        const Uses uses = uses_of(sign, lexemes, ends);
        if (uses.ends_rule == 0 || chosen == Meaning::terminal ||
            (is_declared && uses.ends_rule < ends.size()))
            continue;
        const bool ends_list = sign == "." && uses.ends_rule == 1 && lexemes[ends.back()].is_sign(".");
        const bool is_usual = (closed == ends.size() && !(uses.ends_alternative && ends.size() == 1)) ||
                              (sign == "," && uses.ends_rule + 1 == ends.size() && !is_closed(ends.back()));
        const bool is_sure = chosen.has_value() || uses.parts_rules || (declared.terminals && !is_declared) ||
                             (is_usual && !is_declared);
        // A semicolon ends many a statement, so it takes more to see it as punctuation.
        const bool is_likely =
            !uses.elsewhere &&
            (sign == "," || ends_list || uses.ends_rule > std::max<std::size_t>(1, ends.size() / 2));
        for (const std::size_t end : ends) {
            const Lexeme& closer = lexemes[end];
            if (!closer.is_sign(sign)) continue;
            const bool is_alternative = lexemes[end - 1].is_bar() || lexemes[end - 1].is_arrow();
            const bool is_habit = is_usual && uses.ends_rule > 1;
            if (is_alternative && !is_habit && !chosen) {
                if (ends.size() == 1 && sign != ",")
                    report.warn("sign-not-end"_code, closer.span, {sign}, {Meaning::punctuation});
            } else if (is_sure || is_habit || is_likely) {
                closers[end] = true;
                if (!chosen)
                    report.add(is_sure || is_habit ? Severity::note : Severity::warning,
                               "sign-ends-rule"_code, closer.span, {sign}, {Meaning::terminal});
            } else if (!uses.elsewhere && !is_declared) {
                report.note("sign-not-end"_code, closer.span, {sign}, {Meaning::punctuation});
            }
        }
    }
    // A closed rule is all one line.
    for (std::size_t index = 0; closed == ends.size() && index < ends.size(); ++index) {
        std::size_t at = index == 0 ? 0 : ends[index - 1] + 1;
        while (!lexemes[at].is_arrow()) ++at;
        for (++at; closers[ends[index]] && at <= ends[index]; ++at) {
            if (lexemes[at].starts_line() && !lexemes[at].is_arrow()) lexemes[at].gap = Lexeme::Gap::space;
        }
    }
    drop(lexemes, closers, Role::punctuation, report);
}

} // namespace derivo::notation
