#include <algorithm>

#include "notation/characters.hpp"
#include "notation/markup/markup.hpp"
#include "notation/scan_names.hpp"

namespace derivo::notation {
namespace {

using spellings::has;
using Line = std::u32string_view;

/// Each is followed by what it stands for. A bare < or & comes after all that begin with it.
constexpr spellings::Table html_entities{
    "<sub> _{ </sub> } <br/> \n <br> \n &lt; < &gt; > &quot; \" &#39; ' &#124; | &vert; | &nbsp; \u00A0 "
    "&rarr; → &#8594; → &rArr; ⇒ &epsilon; ε &#949; ε &lambda; λ &#955; λ &Sigma; Σ &amp; &"};

bool is_table_ruler(Line line) {
    return line.find_first_not_of(U"|-:\t\u00A0 ") == Line::npos && has(line, U'|') &&
           line.find(U"--") != Line::npos;
}

bool is_code_fence(Line line) {
    return line.starts_with(U"~~~") ||
           (line.starts_with(U"```") && line.find(U'`', line.find_first_not_of(U'`')) == Line::npos);
}

bool may_be_marked_up(const Text& text) {
    for (std::size_t at = 1; at < text.size(); ++at) {
        if (text[at].value == U'-' && text[at - 1].value == U'-') return true;
    }
    return has_any(text, U"*_&<\\`~");
}

class MarkdownStripper {
public:
    MarkdownStripper(const Text& text, bool in_latex, const ReadOptions& options, Report& report)
        : cursor_(text), start_(text), in_latex_(in_latex), options_(options), report_(report) {
        for (Cursor ahead(text); !ahead.at_end();) {
            ahead.skip_blanks();
            const std::u32string line = ahead.rest_of_line();
            is_table_ |= is_table_ruler(line);
            has_tags_ &= (!line.starts_with(U'<') || line == U"<br>" || line.starts_with(U"<br/")) &&
                         line.find(U"{<") == Line::npos;
            for (std::size_t at = 1; at < line.size(); ++at)
                has_bare_bars_ |= line[at] == U'|' && line[at - 1] != U'\\';
            ahead.skip_line();
            ahead.take_line_end();
        }
    }

    Text text() && {
        while (!cursor_.at_end()) {
            open_line();
            for (bool more = true; more && !cursor_.at_end();) {
                more = cursor_.peek() != U'\n';
                start_ = cursor_;
                const bool is_done =
                    !is_letter(cursor_.peek()) && ((!in_latex_ && copy_quoted(cursor_, out_)) ||
                                                   skip_emphasis() || take_entity() || take_escape());
                if (!is_done) take_character();
            }
        }
        return std::move(out_);
    }

private:
    void put(std::string_view text) {
        for (const char32_t c : code_points(text)) out_.push_back({c, cursor_.since(start_)});
    }

    void open_line() {
        Cursor ahead = cursor_;
        ahead.skip_blanks();
        const std::u32string line = ahead.rest_of_line();
        if (is_code_fence(line) || is_table_ruler(line)) cursor_.skip_line();
        // After a letter, a first backtick is a prime; in LaTeX, one opens a quotation.
        const std::size_t tick = line.find(U'`');
        has_code_ = tick != line.rfind(U'`') && (tick == 0 || !is_letter(line[tick - 1])) &&
                    !(in_latex_ && has(line, U'\''));
        in_table_ = is_table_ && line.starts_with(U'|');
        const std::size_t letter = std::find_if(line.begin(), line.end(), is_letter) - line.begin();
        const char32_t before = letter > 0 && letter < line.size() ? line[letter - 1] : 0;
        emphasis_ = has(U"*_", before) && line.find(before, letter) != Line::npos ? before : 0;
        has_bold_ = line.find(U"**") + 2 < line.rfind(U"**") && line.find(U"**") != Line::npos;
        open_marks_ = 0;
        open_braces_ = 0;
    }

    /// Emphasis is believed of **bold** words, and of a line that starts with it, but never in LaTeX's
    /// braces.
    bool skip_emphasis() {
        const char32_t mark = cursor_.peek();
        if ((mark != U'*' && mark != U'_') || open_braces_ > 0) return false;
        const char32_t before = out_.empty() ? U'\n' : out_.back().value;
        std::size_t size = 1;
        while (size < 3 && cursor_.peek(size) == mark) ++size;
        const char32_t after = cursor_.peek(size);
        const bool is_believed = mark == emphasis_ || (mark == U'*' && size == 2 && has_bold_ &&
                                                       (open_marks_ > 0 || is_letter(after)));
        const bool may_open = !is_letter_or_digit(before) || (size == 2 && mark == U'*' && mark == emphasis_);
        const bool opens = open_marks_ == 0 && may_open && !is_blank(after) && after != U'\n';
        const bool closes =
            open_marks_ == size && !is_blank(before) && (size > 1 || !is_letter_or_digit(after));
        if (!is_believed || !(opens || closes) || options_.meaning_of(encoded(mark)) == Meaning::terminal)
            return false;
        open_marks_ = opens ? size : 0;
        for (std::size_t taken = 0; taken < size; ++taken) cursor_.take();
        if (size == 1)
            report_.note("sign-as-markup"_code, cursor_.since(start_), {encoded(mark)}, {Meaning::terminal});
        return true;
    }

    bool take_entity() {
        if (cursor_.peek() != U'&' && (cursor_.peek() != U'<' || !has_tags_)) return false;
        Cursor ahead = cursor_;
        const std::string_view entity = ahead.take_any(html_entities);
        if (entity.size() < 2) return false;
        cursor_ = ahead;
        spellings::Table rest{
            html_entities.entries.substr(html_entities.entries.find(entity) + entity.size() + 1)};
        put(take_entry(rest));
        return true;
    }

    /// Where bars are also written bare, an escaped one is a terminal.
    bool take_escape() {
        if (cursor_.peek() != U'\\') return false;
        if (const auto of_latex = cursor_.take_any({in_latex_ ? "\\\\ \\&" : ""}); !of_latex.empty()) {
            put(of_latex);
            return true;
        }
        const char32_t next = cursor_.peek(1);
        const bool is_escape = next == U'|' || (!in_latex_ && has(U"*_#+-.<>[]{}()$&~!`\n", next));
        if (!is_escape || options_.meaning_of("\\") == Meaning::terminal) return false;
        cursor_.take();
        if (!cursor_.at_end() && next != U'\n') cursor_.take();
        if (!is_table_)
            report_.note("sign-as-markup"_code, cursor_.since(start_), {"\\"}, {Meaning::terminal});
        if (next != U'\n') put(next == U'|' && has_bare_bars_ && !is_table_ ? "\"|\"" : encoded(next));
        return true;
    }

    void take_character() {
        const char32_t next = cursor_.take();
        if (next == U'`' && has_code_) return;
        if (in_latex_ && (out_.empty() || out_.back().value != U'\\')) {
            if (next == U'{') ++open_braces_;
            if (next == U'}' && open_braces_ > 0) --open_braces_;
        }
        // A cell's edge is a space, but one that does not indent its line.
        const bool at_line_start = out_.empty() || out_.back().value == U'\n';
        const bool is_edge = in_table_ && next == U'|';
        if (in_table_ && at_line_start && (is_edge || is_blank(next))) return;
        out_.push_back({is_edge ? U' ' : next, cursor_.since(start_)});
    }

    Cursor cursor_;
    Cursor start_;
    Text out_;
    bool in_latex_;
    bool is_table_ = false;
    bool has_bare_bars_ = false;
    /// Where rules or sets start with an angle bracket, <br> is a variable.
    bool has_tags_ = true;
    // Of the line in hand:
    bool has_code_ = false;
    bool has_bold_ = false;
    bool in_table_ = false;
    char32_t emphasis_ = 0;
    std::size_t open_marks_ = 0;
    std::size_t open_braces_ = 0;
    const ReadOptions& options_;
    Report& report_;
};

} // namespace

bool copy_quoted(Cursor& cursor, Text& out) {
    if (quotes_opened_by(cursor.peek()) == nullptr) return false;
    const char32_t before = out.empty() ? U' ' : out.back().value;
    const bool follows_name = is_letter_or_digit(before) || has(spellings::primes, before) ||
                              within(before, U'₀', U'ₜ') || before == U'}';
    if (follows_name && has(spellings::primes, cursor.peek())) return false;
    const Cursor start = cursor;
    if (!take_quoted(cursor)) cursor.skip_line();
    for (const Character& character : cursor.passed_since(start)) out.push_back(character);
    return true;
}

Text without_markdown(const Text& text, bool in_latex, const ReadOptions& options, Report& report) {
    if (!may_be_marked_up(text)) return text;
    return MarkdownStripper(text, in_latex, options, report).text();
}

} // namespace derivo::notation
