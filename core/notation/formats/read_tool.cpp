#include <algorithm>

#include "notation/characters.hpp"
#include "notation/formats/formats.hpp"
#include "notation/formats/scan_tool.hpp"

namespace derivo::notation {
namespace {

/// A rule runs from a name and an arrow up to its closing sign, or to the next rule.
std::vector<WrittenRule> tool_rules(Lexemes lexemes, Notation tool, Report& report) {
    std::vector<WrittenRule> rules;
    bool is_open = false;
    for (std::size_t at = 0; at < lexemes.size() && !report.failed(); ++at) {
        const Lexeme& lexeme = lexemes[at];
        if (tool == Notation::nltk && lexeme.starts_line() && !lexeme.is_bar()) is_open = false;
        if (lexeme.is_word() && lexeme_at(lexemes, at + 1).is_arrow() &&
            (!is_open || tool == Notation::yacc)) {
            rules.push_back({{lexeme}, lexemes[++at].span, {}});
            is_open = true;
        } else if (lexeme.kind == Lexeme::Kind::sign) {
            is_open = false;
        } else if (lexeme.is_arrow()) {
            report.error(is_open ? "second-arrow"_code : "missing-left-side"_code, lexeme.span,
                         {lexeme.name});
        } else if (is_open || (lexeme.is_bar() && !rules.empty())) {
            rules.back().right.push_back(lexeme);
            is_open = true;
        } else {
            report.error("missing-arrow"_code, lexeme.span);
        }
        if (!lexemes[at].is_word()) report.mark(Role::punctuation, lexemes[at].span);
    }
    return rules;
}

/// In NLTK whatever is bare is a variable. In the others, whatever heads a rule is.
void settle_roles(Outline& outline, Lexemes tokens, Report& report) {
    const NameSet heads = outline.heads();
    NameSet declared{"error"};
    std::unordered_map<std::string, std::string> aliases;
    for (std::size_t at = 0; at < tokens.size(); ++at) {
        declared.insert(tokens[at].name);
        const Span span = tokens[at].span;
        if (at > 0 && tokens[at].kind == Lexeme::Kind::quoted && span.to - span.from > 3 &&
            tokens[at].name.size() > 1 && tokens[at - 1].is_name() && !tokens[at].starts_line())
            aliases[tokens[at].name] = tokens[at - 1].name;
    }
    for (WrittenRule& rule : outline.rules) {
        rule.left[0].kind = Lexeme::Kind::variable;
        std::vector<Lexeme> right;
        for (Lexeme& lexeme : rule.right) {
            const bool is_bare = lexeme.is_name();
            if (lexeme.is_bar() && (right.empty() || right.back().is_bar()))
                right.push_back({Lexeme::Kind::empty});
            if (!is_bare && aliases.contains(lexeme.name)) lexeme.name = aliases[lexeme.name];
            const bool is_variable =
                outline.notation == Notation::nltk
                    ? is_bare
                    : heads.contains(lexeme.name) && (is_bare || outline.notation == Notation::grammophone);
            if (is_bare && !is_variable && !tokens.empty() && !declared.contains(lexeme.name))
                report.warn("undeclared-terminal"_code, lexeme.span, {lexeme.name});
            if (lexeme.is_word()) lexeme.kind = is_variable ? Lexeme::Kind::variable : Lexeme::Kind::quoted;
            right.push_back(std::move(lexeme));
        }
        if (right.empty() || right.back().is_bar()) right.push_back({Lexeme::Kind::empty});
        rule.right = std::move(right);
    }
}

/// Whether a name without rules would mean something else in an ordinary grammar, as aSb and eps do.
bool is_ordinary_spelling(const std::string& name, const NameSet& heads) {
    if (spellings::has_in_any_case(spellings::empty_words, name) || name == "_" || name == "$") return true;
    const auto is_head = [&](char c) { return is_capital(c) && heads.contains({c}); };
    const bool is_token =
        std::all_of(name.begin(), name.end(), [](char c) { return is_capital(c) || c == '_'; });
    return is_token ? std::all_of(name.begin(), name.end(), is_head)
                    : std::any_of(name.begin(), name.end(), is_head);
}

/// Whether a text that does not name its tool, but has no fault in it, is in that tool's notation.
bool is_typical(const ToolLexemes& found, const Outline& outline, Report& report) {
    const NameSet heads = outline.heads();
    const Lexemes all = found.rules;
    const bool is_nltk = outline.notation == Notation::nltk;
    const bool has_letter_heads =
        std::all_of(heads.begin(), heads.end(), [](const std::string& head) { return head.size() == 1; });
    std::size_t ends = 0;
    bool has_quotes = false;
    for (std::size_t at = 0; at < all.size(); ++at) {
        const Lexeme& lexeme = all[at];
        if (lexeme.kind == Lexeme::Kind::sign) {
            // People close a rule as they close a sentence, with no space, and use a semicolon as a terminal.
            if (has_letter_heads && lexeme.is_glued()) return false;
            if (outline.notation == Notation::grammophone && lexeme.name != ".") return false;
            ++ends;
        }
        if (lexeme.kind == Lexeme::Kind::quoted) {
            has_quotes = true;
            if (lexeme.is_glued() && all[at - 1].is_name()) return false;
            if (is_nltk &&
                (lexeme.name.find('\\') < lexeme.name.size() - 1 || lexeme_at(all, at + 1).is_arrow()))
                return false;
        }
        if (!lexeme.is_name() || heads.contains(lexeme.name)) continue;
        if (is_nltk || is_ordinary_spelling(lexeme.name, heads)) return false;
        if (has_letter_heads && (lexeme.name.size() > 1 || is_capital(lexeme.name[0])))
            report.note("read-as-tool"_code, lexeme.span,
                        {lexeme.name, outline.notation == Notation::yacc ? "yacc" : "Grammophone"},
                        {Notation::plain});
    }
    return !outline.rules.empty() && !found.has_odd_action &&
           (is_nltk ? has_quotes : ends == outline.rules.size());
}

struct Marks {
    Notation tool = Notation::automatic;
    bool has_sections = false;
    /// NLTK's grammars often come inside a Python string.
    Text rules;
};

Marks marks_in(const Text& text) {
    Marks marks;
    bool names_start = false;
    for (Cursor cursor(text); !cursor.at_end(); cursor.take_line_end()) {
        cursor.skip_blanks();
        if (cursor.take("# Grammophone") && cursor.peek() == U'\n') marks.tool = Notation::grammophone;
        names_start |= cursor.sees("%start ");
        if (cursor.take("%%")) {
            cursor.skip_blanks();
            marks.has_sections |= cursor.peek() == U'\n' || cursor.sees("/");
        }
        while (cursor.peek() != U'\n' && !cursor.take("CFG.fromstring(")) {
            if (names_start && cursor.sees("->")) marks.tool = Notation::nltk;
            cursor.take();
        }
        const std::string_view quotes = cursor.take_any({"\"\"\" '''"});
        const Cursor start = cursor;
        if (!quotes.empty() && cursor.skip_past(quotes)) {
            const auto inside = cursor.passed_since(start);
            return {Notation::nltk, false, {inside.begin(), inside.end() - 3}};
        }
        cursor.skip_line();
    }
    return marks;
}

} // namespace

std::optional<Outline> read_tool_text(const Text& text, const ReadOptions& options, Report& report) {
    const Marks marks = marks_in(text);
    const Notation named = options.notation != Notation::automatic ? options.notation : marks.tool;
    for (const Notation tool : {Notation::yacc, Notation::nltk, Notation::grammophone}) {
        if (named != Notation::automatic && named != tool) continue;
        const bool has_sections = marks.has_sections && tool == Notation::yacc;
        const std::u32string_view needed = tool == Notation::yacc   ? U";"
                                           : tool == Notation::nltk ? U"'\"“”„‘’«"
                                                                    : U".";
        if (named != tool && !has_sections && !has_any(text, needed)) continue;
        Report trial = report;
        const ToolLexemes found =
            scan_tool(Cursor(marks.rules.empty() ? text : marks.rules), tool, has_sections, trial);
        Outline outline{{{}, {}, found.start}, tool_rules(found.rules, tool, trial), tool};
        // %% is also a comment of LaTeX, and %start is also written above ordinary rules.
        const bool has_rules = first_arrow(found.rules) < found.rules.size();
        const bool is_named = (named == tool && (!trial.failed() || tool != Notation::nltk ||
                                                 options.notation == tool || !marks.rules.empty())) ||
                              (has_sections && has_rules);
        if (!is_named && (trial.failed() || !is_typical(found, outline, trial))) continue;
        if (!found.start && !outline.rules.empty()) outline.declared.start = outline.rules[0].left[0];
        settle_roles(outline, found.tokens, trial);
        report = std::move(trial);
        return outline;
    }
    return std::nullopt;
}

} // namespace derivo::notation
