#include "notation/formats/scan_tool.hpp"

#include <utility>

#include "notation/characters.hpp"
#include "notation/limit.hpp"
#include "notation/scan_names.hpp"

namespace derivo::notation {
namespace {

using spellings::has;

class ToolScanner {
public:
    ToolScanner(Cursor cursor, Notation tool, bool has_sections, Report& report)
        : cursor_(cursor), start_(cursor), tool_(tool), in_rules_(!has_sections), report_(report) {}

    ToolLexemes all() && {
        while (!cursor_.at_end() && !report_.failed()) {
            start_ = cursor_;
            if (!skip_space() && !skip_comment() && !take_directive() && !skip_code() && !take_symbol())
                take_sign();
        }
        return std::move(found_);
    }

private:
    [[nodiscard]] Span span() const { return cursor_.since(start_); }

    void add(Lexeme::Kind kind, std::string_view name) {
        Lexeme lexeme{kind, std::exchange(gap_, Lexeme::Gap::none), std::string(name), span()};
        if ((lexeme.is_arrow() || lexeme.is_bar()) && ++arrows_and_bars_ > most_arrows_and_bars)
            report_limit(span(), report_);
        if (directive_ == "start" && !found_.start) {
            found_.start = std::move(lexeme);
        } else if (!in_rules_) {
            if (has({"token left right nonassoc precedence"}, directive_) && lexeme.is_word())
                found_.tokens.push_back(std::move(lexeme));
        } else if (!has({"prec dprec"}, directive_)) {
            found_.rules.push_back(std::move(lexeme));
        }
        if (in_rules_ || directive_ == "start") directive_.clear();
    }

    bool skip_space() {
        if (tool_ == Notation::nltk && cursor_.peek() == U'\\' && cursor_.peek(1) == U'\n') {
            cursor_.take();
            cursor_.take_line_end();
        } else if (cursor_.take_line_end()) {
            gap_ = Lexeme::Gap::line;
        } else if (is_blank(cursor_.peek()) || is_invisible(cursor_.peek())) {
            cursor_.skip_blanks();
        } else {
            return false;
        }
        if (gap_ == Lexeme::Gap::none) gap_ = Lexeme::Gap::space;
        return true;
    }

    bool skip_comment() {
        const bool may_be_here = tool_ != Notation::nltk || gap_ == Lexeme::Gap::line;
        if (may_be_here && cursor_.take(tool_ == Notation::yacc ? "//" : "#")) {
            cursor_.skip_line();
        } else if (tool_ == Notation::yacc && cursor_.take("/*")) {
            if (const Span opening = span(); !cursor_.skip_past("*/"))
                report_.error("unclosed-comment"_code, opening);
        } else {
            return false;
        }
        report_.mark(Role::comment, span());
        return true;
    }

    std::string take_name() {
        const std::u32string_view inner = tool_ == Notation::nltk   ? U"_/^<>-"
                                          : tool_ == Notation::yacc ? U"_.-"
                                                                    : U"_$";
        const auto fits = [&](bool is_first) {
            const char32_t c = cursor_.peek();
            if (is_letter(c)) return c < 0x80 || !has(spellings::empty_signs, encoded(c));
            if (is_digit(c)) return !is_first || tool_ == Notation::nltk || directive_ == "dprec";
            return has(is_first ? inner.substr(0, tool_ == Notation::grammophone ? 2 : 1) : inner, c) &&
                   !cursor_.sees("->");
        };
        std::string name;
        while (fits(name.empty())) name += encoded(cursor_.take());
        return name;
    }

    bool take_directive() {
        if (tool_ == Notation::grammophone || !cursor_.take("%")) return false;
        if (cursor_.take("%")) {
            while (in_rules_ && !found_.rules.empty() && !cursor_.at_end()) cursor_.take();
            in_rules_ = true;
            directive_.clear();
        } else if (cursor_.take("{")) {
            if (const Span opening = span(); !cursor_.skip_past("%}"))
                report_.error("unclosed-action"_code, opening);
        } else {
            cursor_.skip_blanks();
            directive_ = take_name();
            if (directive_ == "empty") {
                add(Lexeme::Kind::empty, "");
            } else if (in_rules_ && !has({"start prec dprec"}, directive_)) {
                report_.error("not-in-notation"_code, span(), {"%" + directive_});
            }
        }
        report_.mark(Role::comment, span());
        return true;
    }

    /// An action, a <type> or a [label] of yacc, or a [probability] of NLTK.
    bool skip_code() {
        if (tool_ == Notation::yacc && cursor_.peek() == U'{') {
            skip_action();
        } else if (tool_ == Notation::yacc && !in_rules_ && cursor_.take("<")) {
            while (!has(U">\n", cursor_.peek())) cursor_.take();
        } else if (tool_ != Notation::grammophone && cursor_.take("[")) {
            const bool is_label =
                tool_ == Notation::yacc && gap_ == Lexeme::Gap::none && !take_name().empty();
            while (tool_ == Notation::nltk && has(U"0123456789.", cursor_.peek())) cursor_.take();
            found_.has_odd_action |= is_label;
            const bool is_known =
                (is_label || (tool_ == Notation::nltk && cursor_.passed_since(start_).size() > 2)) &&
                cursor_.take("]");
            if (!is_known && in_rules_) report_.error("not-in-notation"_code, span(), {"["});
        } else {
            return false;
        }
        report_.mark(Role::comment, span());
        return true;
    }

    void skip_action() {
        bool is_code = false;
        std::size_t depth = 0;
        do {
            if (cursor_.take("/*")) {
                cursor_.skip_past("*/");
            } else if (!has(U"\"'", cursor_.peek()) && !cursor_.sees("//")) {
                const char32_t next = cursor_.take();
                is_code |= next == U'$' || (next == U';' && cursor_.passed_since(start_).size() > 4);
                depth += next == U'{' ? 1 : 0;
                depth -= next == U'}' ? 1 : 0;
            } else if (!take_quoted(cursor_)) {
                // A comment, or a quote that never closes.
                cursor_.skip_line();
            }
        } while (depth > 0 && !cursor_.at_end());
        if (depth > 0) report_.error("unclosed-action"_code, {span().from, span().from + 1});
        found_.has_odd_action |= !is_code;
    }

    bool take_symbol() {
        const char32_t opening = cursor_.peek();
        if (const std::string name = take_name(); !name.empty()) {
            add(Lexeme::Kind::run, name);
        } else if (quotes_opened_by(opening) == nullptr) {
            return false;
        } else if (const auto terminal = take_quoted(cursor_, tool_ != Notation::nltk)) {
            add(terminal->empty() ? Lexeme::Kind::empty : Lexeme::Kind::quoted, *terminal);
        } else {
            cursor_.skip_line();
            if (in_rules_) report_.error("unclosed-quote"_code, span(), {encoded(opening)});
        }
        return true;
    }

    void take_sign() {
        const spellings::Table arrows{tool_ == Notation::yacc   ? ":"
                                      : tool_ == Notation::nltk ? "->"
                                                                : "-> :"};
        const spellings::Table ends{tool_ == Notation::yacc ? ";" : tool_ == Notation::nltk ? "" : ". ;"};
        if (const auto arrow = cursor_.take_any(arrows); !arrow.empty())
            return add(Lexeme::Kind::arrow, arrow);
        if (const auto end = cursor_.take_any(ends); !end.empty()) return add(Lexeme::Kind::sign, end);
        if (cursor_.take("|")) return add(Lexeme::Kind::bar, "|");
        const char32_t sign = cursor_.take();
        if (in_rules_) report_.error("not-in-notation"_code, span(), {encoded(sign)});
    }

    Cursor cursor_;
    Cursor start_;
    Notation tool_;
    bool in_rules_;
    Lexeme::Gap gap_ = Lexeme::Gap::line;
    /// The one whose arguments come next, without its %.
    std::string directive_;
    std::size_t arrows_and_bars_ = 0;
    ToolLexemes found_;
    Report& report_;
};

} // namespace

ToolLexemes scan_tool(Cursor cursor, Notation tool, bool has_sections, Report& report) {
    return ToolScanner(cursor, tool, has_sections, report).all();
}

} // namespace derivo::notation
