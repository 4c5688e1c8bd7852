#include <utility>
#include <vector>

#include "notation/characters.hpp"
#include "notation/markup/latex_commands.hpp"
#include "notation/markup/markup.hpp"
#include "notation/scan_names.hpp"

namespace derivo::notation {
namespace {

std::string take_command_name(Cursor& cursor) {
    std::string name;
    while (cursor.peek() < 0x80 && is_letter(cursor.peek())) name += static_cast<char>(cursor.take());
    if (name.empty() && cursor.peek() != U'\n') name = encoded(cursor.take());
    return name;
}

/// Zero if there is none.
char32_t meaning_among(std::span<const spellings::Command> commands, std::string_view name) {
    for (const spellings::Command& command : commands) {
        if (command.name == name) return command.meaning;
    }
    return 0;
}

class LatexStripper {
public:
    LatexStripper(const Text& text, bool in_latex) : cursor_(text), start_(text), in_latex_(in_latex) {}

    Text text() && {
        while (!cursor_.at_end()) {
            start_ = cursor_;
            if (!in_latex_ && copy_quoted(cursor_, out_)) continue;
            if (cursor_.take("\\")) {
                take_command();
            } else if (!take_brace() && !(in_latex_ && take_special())) {
                put(cursor_.take());
            }
        }
        return std::move(out_);
    }

private:
    [[nodiscard]] char32_t last() const { return out_.empty() ? U'\n' : out_.back().value; }

    void put(char32_t c) {
        const Span span = cursor_.since(start_);
        if (at_word_edge_ && !in_quotes_ && is_letter_or_digit(last()) && is_letter_or_digit(c))
            out_.push_back({U' ', span});
        at_word_edge_ = false;
        in_quotes_ &= c != U'\n';
        if (in_quotes_ && c == U'\\') out_.push_back({c, span});
        append(out_, {c, span});
        if (accent_ != 0 && is_letter(c)) append(out_, {std::exchange(accent_, 0), span});
    }

    /// Braces that only group go. Those of a subscript stay, as do bare ones, which are usually meant for
    /// sets.
    bool take_brace() {
        if (cursor_.peek() == U'{') {
            const bool only_groups = in_latex_ && last() != U'_' &&
                                     (opens_font_group() || cursor_.peek(1) == U'}' || cursor_.sees("{|}"));
            if (only_groups) return open_group();
            grouping_.push_back(false);
        } else if (cursor_.peek() == U'}' && !grouping_.empty()) {
            const bool only_groups = grouping_.back();
            grouping_.pop_back();
            if (!only_groups) return false;
            cursor_.take();
            at_word_edge_ = std::exchange(in_word_, false);
            return true;
        }
        return false;
    }

    bool open_group() {
        if (!cursor_.take("{")) return false;
        grouping_.push_back(true);
        return true;
    }

    [[nodiscard]] bool opens_font_group() const {
        Cursor ahead = cursor_;
        return ahead.take("{\\") && has(spellings::silent_commands, take_command_name(ahead));
    }

    bool take_special() {
        if (cursor_.take("``") || (in_quotes_ && cursor_.take("''"))) {
            put(in_quotes_ ? U'”' : U'“');
            in_quotes_ = !in_quotes_;
        } else if (!cursor_.take_any({"^{\\prime\\prime} ^{''}"}).empty()) {
            put(U'″');
        } else if (!cursor_.take_any({"^{\\prime} ^\\prime ^{'}"}).empty()) {
            put(U'′');
        } else if (!is_letter(last()) && cursor_.take("`")) {
            put(U'‘');
        } else if (cursor_.take("%")) {
            cursor_.skip_line();
        } else if (cursor_.take("&") || cursor_.take("~")) {
            put(U' ');
        } else {
            return cursor_.take("$");
        }
        return true;
    }

    /// One that is not closed soon is no argument.
    void skip_argument(std::string_view opening = "{", std::string_view closing = "}") {
        constexpr std::size_t longest = 80;
        Cursor ahead = cursor_;
        for (std::size_t depth = 0, size = 0; size < longest && ahead.peek() != U'\n'; ++size) {
            if (ahead.sees(opening)) ++depth;
            if (depth == 0) return;
            if (ahead.sees(closing)) --depth;
            ahead.take();
            if (depth == 0) {
                cursor_ = ahead;
                return;
            }
        }
    }

    void end_line() {
        put(U'\n');
        cursor_.skip_blanks();
    }

    /// The brace of \left\{ \begin{array} … \end{array} \right. only gathers the rules.
    void take_delimiter() {
        Cursor ahead = cursor_;
        if (ahead.take_any({". \\{ \\} \\lbrace \\rbrace"}).empty()) return;
        Cursor next = ahead;
        while (!next.at_end() && (is_blank(next.peek()) || next.peek() == U'\n')) next.take();
        if (cursor_.peek() == U'.' || next.sees("\\begin") || after_environment_) cursor_ = ahead;
    }

    /// False if it does not shape the page.
    bool take_layout(const std::string& name) {
        if (name == "begin" || name == "end") {
            const bool has_columns =
                name == "begin" && !Cursor(cursor_).take_any({"{array {tabular {alignat {alignedat"}).empty();
            skip_argument();
            skip_argument("[", "]");
            if (has_columns) skip_argument();
            end_line();
        } else if (has(spellings::line_commands, name)) {
            if (is_digit(cursor_.peek(1)) || cursor_.peek(1) == U'-' || cursor_.peek(1) == U'.')
                skip_argument("[", "]");
            end_line();
        } else if (has(spellings::skipped_commands, name)) {
            cursor_.take("*");
            skip_argument("[", "]");
            skip_argument();
            if (name == "textcolor") open_group();
            at_word_edge_ = true;
        } else if (name == " " || has(spellings::space_commands, name)) {
            put(U' ');
        } else if (name == "left" || name == "right") {
            take_delimiter();
        } else if (!has(spellings::silent_commands, name)) {
            return false;
        }
        after_environment_ = name == "end";
        return true;
    }

    void take_command() {
        const Cursor after_backslash = cursor_;
        const std::string name = take_command_name(cursor_);
        const bool is_sign = name.size() == 1 && !is_letter(name[0]);
        if (const char32_t in_math = meaning_among(spellings::math_commands, name)) {
            put(in_math);
        } else if (const char32_t in_text = meaning_among(spellings::text_commands, name)) {
            put(in_text);
            if (!cursor_.take("{}")) cursor_.skip_blanks();
        } else if (has(spellings::font_commands, name)) {
            cursor_.skip_blanks();
            at_word_edge_ = in_word_ = open_group();
        } else if (const char32_t accent = meaning_among(spellings::accent_commands, name);
                   accent != 0 && (in_latex_ || !is_sign)) {
            accent_ = accent;
            cursor_.skip_blanks();
            open_group();
        } else if (in_latex_ && is_sign && name != " " &&
                   spellings::has(spellings::latex_specials, name[0])) {
            put(name[0]);
        } else if (!in_latex_ || !take_layout(name)) {
            cursor_ = after_backslash;
            put(U'\\');
        }
    }

    Cursor cursor_;
    Cursor start_;
    Text out_;
    bool in_latex_;
    /// For each open brace, whether it was left out.
    std::vector<bool> grouping_;
    /// \text{if}\text{then} is two words.
    bool at_word_edge_ = false;
    bool in_word_ = false;
    bool in_quotes_ = false;
    bool after_environment_ = false;
    /// Waits for its letter.
    char32_t accent_ = 0;
};

} // namespace

bool is_latex(const Text& text) {
    if (!has_any(text, U"\\$")) return false;
    bool in_math = false;
    bool seen_arrow = false;
    for (Cursor cursor(text); !cursor.at_end();) {
        const char32_t next = cursor.peek();
        if (is_letter_or_digit(next)) {
            cursor.take();
        } else if (next == U'"' || cursor.sees(" '") || cursor.sees("//")) {
            cursor.skip_line();
        } else if (cursor.sees("$\\") && is_letter(cursor.peek(2)) && is_letter(cursor.peek(3))) {
            return true;
        } else if (cursor.take("\\")) {
            const std::string name = take_command_name(cursor);
            if (has(spellings::telling_commands, name) ||
                meaning_among(spellings::math_commands, name) == U'→')
                return true;
            in_math |= name == "(" || name == "[";
        } else if (!cursor.take_any(spellings::arrows).empty()) {
            // Dollars count only round the first rule: later they may be the end marks of a type 0 grammar.
            if (in_math && !seen_arrow) return true;
            seen_arrow = true;
        } else {
            in_math |= cursor.take() == U'$';
        }
    }
    return false;
}

Text without_latex(Text text, bool in_latex) {
    if (!in_latex && !has_any(text, U"\\")) return text;
    return LatexStripper(text, in_latex).text();
}

} // namespace derivo::notation
