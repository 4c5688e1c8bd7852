#include "notation/scan.hpp"

#include <utility>

#include "notation/characters.hpp"
#include "notation/limit.hpp"
#include "notation/scan_names.hpp"

namespace derivo::notation {
namespace {

using Kind = Lexeme::Kind;
using Gap = Lexeme::Gap;

/// Whether a word of three different small letters soon follows, as in a comment but seldom in a rule.
bool words_follow(const Cursor& cursor) {
    constexpr std::size_t soon = 16;
    std::u32string word;
    for (std::size_t ahead = 0; ahead < soon && word.size() < 3; ++ahead) {
        const char32_t next = cursor.peek(ahead);
        if (!is_letter(next) && !is_blank(next)) return false;
        if (is_blank(next) || is_capital(next)) {
            word.clear();
        } else if (!spellings::has(word, next)) {
            word += next;
        }
    }
    return word.size() == 3 && word != U"abc" && word != U"xyz";
}

class Scanner {
public:
    Scanner(const Text& text, const ReadOptions& options, Report& report)
        : cursor_(text),
          start_(text),
          may_close_round_(options.meaning_of("*") != Meaning::terminal),
          options_(options),
          report_(report) {}

    std::vector<Lexeme> all() && {
        while (!cursor_.at_end()) {
            start_ = cursor_;
            if (!skip_space() && !skip_block_comment() && !skip_line_comment() && !add_name()) add_sign();
            if (arrows_and_bars_ > most_arrows_and_bars) {
                report_limit(span(), report_);
                return {};
            }
        }
        return std::move(lexemes_);
    }

private:
    [[nodiscard]] Span span() const { return cursor_.since(start_); }

    void add(Kind kind, std::string_view name, std::vector<Letter> letters = {}) {
        const bool starts_line = gap_ == Gap::line;
        if (starts_line && indent_ > rule_indent_) gap_ = Gap::indented_line;
        // A left side may have a line to itself.
        const Lexeme& last = lexeme_at(lexemes_, lexemes_.size() - 1);
        const bool follows_head = last.starts_line() && last.is_name();
        lexemes_.push_back({kind, std::exchange(gap_, Gap::none), std::string(name), span(),
                            std::move(letters), std::exchange(spaces_, 0)});
        arrows_and_bars_ += kind == Kind::arrow || kind == Kind::bar ? 1 : 0;
        if (follows_head ? kind == Kind::arrow || lexemes_.back().is_in(spellings::weak_arrows)
                         : kind == Kind::arrow && !starts_line)
            rule_indent_ = last_indent_;
        last_indent_ = indent_;
    }

    bool skip_space() {
        const char32_t next = cursor_.peek();
        if (next == U'\n') {
            gap_ = Gap::line;
            indent_ = spaces_ = 0;
        } else if (is_blank(next) && gap_ == Gap::line) {
            indent_ += next == U'\t' ? 4 : 1;
        } else if (is_blank(next)) {
            gap_ = Gap::space;
            spaces_ += next == U'\t' ? 4 : 1;
        } else if (!is_invisible(next)) {
            return false;
        }
        cursor_.take();
        return true;
    }

    bool skip_block_comment() {
        if (gap_ == Gap::none) return false;
        if (cursor_.take("/*")) {
            const Span opening = span();
            if (!cursor_.skip_past("*/")) report_.error("unclosed-comment"_code, opening);
        } else if (may_close_round_ &&
                   (cursor_.sees("(* ") ||
                    (cursor_.sees("(*") && (gap_ == Gap::line || is_letter(cursor_.peek(2)))))) {
            may_close_round_ = cursor_.skip_past("*)");
            if (!may_close_round_) {
                cursor_ = start_;
                return false;
            }
            const Lexeme& last = lexeme_at(lexemes_, lexemes_.size() - 1);
            if (gap_ != Gap::line && !last.is_in(spellings::separators))
                report_.note("sign-as-comment"_code, span(), {"*", "(*"}, {Meaning::terminal});
        } else {
            return false;
        }
        for (const Character& passed : cursor_.passed_since(start_)) {
            if (passed.value == U'\n') gap_ = Gap::line;
        }
        report_.mark(Role::comment, span());
        return true;
    }

    /// These signs are also terminals, so after a rule most open a comment only if words follow.
    bool skip_line_comment() {
        if (is_letter(cursor_.peek())) return false;
        Cursor ahead = cursor_;
        const std::string sign(ahead.take_any({"// # % --"}));
        if (sign.empty() || (gap_ != Gap::line && options_.meaning_of(sign) == Meaning::terminal))
            return false;
        const bool is_apart = is_blank(ahead.peek()) || ahead.peek() == U'\n';
        bool is_doubtful = true;
        if (gap_ == Gap::line) {
            if (sign == "%" && is_letter(ahead.peek())) return false;
            is_doubtful = sign == "#" && is_letter_or_digit(ahead.peek());
            if (is_doubtful && options_.meaning_of(sign) == Meaning::terminal) return false;
        } else if (sign == "//") {
            if (gap_ == Gap::none && !words_follow(ahead)) return false;
            is_doubtful =
                gap_ == Gap::none || !words_follow(ahead) || spellings::has(ahead.rest_of_line(), U'|');
        } else {
            // As operators, % and -- have one operand after them, or a bar.
            if (gap_ == Gap::none || !is_apart || !words_follow(ahead)) return false;
            if (sign != "#" && !sentence_follows(ahead)) return false;
        }
        cursor_.skip_line();
        if (is_doubtful) report_.note("sign-as-comment"_code, span(), {sign, sign}, {Meaning::terminal});
        report_.mark(Role::comment, span());
        return true;
    }

    static bool sentence_follows(Cursor ahead) {
        for (int words = 0; words < 2; ++words) {
            ahead.skip_blanks();
            if (take_letters(ahead).empty()) return false;
        }
        return true;
    }

    bool add_name() {
        // A PDF gives TeX's ↦ as 7→.
        if (gap_ == Gap::space && cursor_.take("7→")) {
            add(Kind::arrow, "↦");
        } else if (std::vector<Letter> letters = take_letters(cursor_); !letters.empty()) {
            const std::string name = joined(letters);
            add(Kind::run, name, std::move(letters));
        } else if (const auto variable = take_angled(cursor_)) {
            add(Kind::angled, *variable);
        } else if (const auto terminal = take_quoted(cursor_)) {
            add(terminal->empty() ? Kind::empty : Kind::quoted, *terminal);
        } else if (quotes_opened_by(cursor_.peek()) != nullptr) {
            const char32_t quote = cursor_.peek();
            cursor_.skip_line();
            report_.error("unclosed-quote"_code, span(), {encoded(quote)});
        } else {
            return false;
        }
        return true;
    }

    std::string_view take_operator() {
        if (gap_ == Gap::none && !lexemes_.back().is_bar()) return {};
        Cursor ahead = cursor_;
        const std::string_view found = ahead.take_any(spellings::operators);
        if (!is_blank(ahead.peek()) && ahead.peek() != U'\n' && ahead.peek() != U'|') return {};
        cursor_ = ahead;
        return found;
    }

    void add_sign() {
        // A LaTeX command that is still here is unknown. That is an error only if it is part of a rule.
        if (cursor_.peek() == U'\\' && is_letter(cursor_.peek(1)) && is_letter(cursor_.peek(2)) &&
            options_.meaning_of("\\") != Meaning::terminal) {
            std::string command = encoded(cursor_.take());
            while (is_letter(cursor_.peek())) command += encoded(cursor_.take());
            return add(Kind::sign, command);
        }
        if (cursor_.take("- >") || cursor_.take(":: =")) return add(Kind::arrow, "->");
        if (const auto found = cursor_.take_any(spellings::arrows); !found.empty())
            return add(Kind::arrow, found);
        if (const auto found = take_operator(); !found.empty()) return add(Kind::sign, found);
        for (const auto& [table, kind] :
             {std::pair{spellings::bars, Kind::bar}, std::pair{spellings::empty_signs, Kind::empty},
              std::pair{spellings::ellipses, Kind::sign}, std::pair{spellings::weak_arrows, Kind::sign}}) {
            if (const auto found = cursor_.take_any(table); !found.empty()) return add(kind, found);
        }
        const char32_t sign = cursor_.take();
        if (is_unprintable(sign)) return report_.error("unprintable"_code, span());
        add(Kind::sign, encoded(sign));
    }

    Cursor cursor_;
    /// Where the lexeme being scanned begins.
    Cursor start_;
    Gap gap_ = Gap::line;
    std::size_t spaces_ = 0;
    std::size_t arrows_and_bars_ = 0;
    std::size_t indent_ = 0;
    /// Of the last lexeme's line, and of the last rule's. No line before the first rule counts as indented.
    std::size_t last_indent_ = 0;
    std::size_t rule_indent_ = std::string::npos;
    /// False once it is known that no (* comment *) lies ahead.
    bool may_close_round_;
    std::vector<Lexeme> lexemes_;
    const ReadOptions& options_;
    Report& report_;
};

} // namespace

std::vector<Lexeme> scan(const Text& text, const ReadOptions& options, Report& report) {
    return Scanner(text, options, report).all();
}

} // namespace derivo::notation
