#include "notation/scan.hpp"

#include <utility>

#include "notation/characters.hpp"
#include "notation/scan_names.hpp"

namespace derivo::notation {
namespace {

using Kind = Lexeme::Kind;
using Gap = Lexeme::Gap;

class Scanner {
public:
    Scanner(const Text& text, Report& report) : cursor_(text), start_(text), report_(report) {}

    std::vector<Lexeme> all() && {
        while (!cursor_.at_end()) {
            start_ = cursor_;
            if (!skip_space() && !skip_comment() && !add_name()) add_sign();
        }
        return std::move(lexemes_);
    }

private:
    [[nodiscard]] Span span() const { return cursor_.since(start_); }
    [[nodiscard]] bool at_line_start() const { return gap_ == Gap::line || gap_ == Gap::indented_line; }

    void add(Kind kind, std::string_view name, std::vector<Letter> letters = {}) {
        lexemes_.push_back(
            {kind, std::exchange(gap_, Gap::none), std::string(name), span(), std::move(letters)});
    }

    void skip_line() {
        while (cursor_.peek() != U'\n') cursor_.take();
    }

    bool skip_space() {
        const char32_t next = cursor_.peek();
        if (next == U'\n') {
            gap_ = Gap::line;
        } else if (is_blank(next)) {
            gap_ = at_line_start() ? Gap::indented_line : Gap::space;
        } else if (!is_invisible(next)) {
            return false;
        }
        cursor_.take();
        return true;
    }

    /// # is also a common terminal, so after a rule it opens a comment only if a word soon follows.
    [[nodiscard]] bool at_hash_comment() const {
        constexpr std::size_t soon = 16;
        if (cursor_.peek() != U'#') return false;
        if (at_line_start()) return true;
        if (!is_blank(cursor_.peek(1))) return false;
        std::u32string word;
        for (std::size_t ahead = 2; ahead < soon && word.size() < 3; ++ahead) {
            const char32_t next = cursor_.peek(ahead);
            if (!is_letter(next) && !is_blank(next)) return false;
            if (is_blank(next) || is_capital(next)) {
                word.clear();
            } else if (!spellings::has(word, next)) {
                word += next;
            }
        }
        return word.size() == 3 && word != U"abc" && word != U"xyz";
    }

    bool skip_comment() {
        if (gap_ == Gap::none) return false;
        if (cursor_.take("//")) {
            skip_line();
        } else if (cursor_.take("/*")) {
            const Span opening = span();
            bool closed = false;
            while (!cursor_.at_end() && !closed) {
                closed = cursor_.take("*/");
                if (!closed && cursor_.take() == U'\n') gap_ = Gap::line;
            }
            if (!closed) report_.error("unclosed-comment"_code, opening);
        } else if (at_hash_comment()) {
            const bool glued = is_letter(cursor_.peek(1)) || is_digit(cursor_.peek(1));
            skip_line();
            if (glued || !at_line_start()) report_.note("hash-as-comment"_code, span());
        } else {
            return false;
        }
        report_.mark(Role::comment, span());
        return true;
    }

    bool add_name() {
        if (std::vector<Letter> letters = take_letters(cursor_); !letters.empty()) {
            const std::string name = joined(letters);
            add(Kind::run, name, std::move(letters));
        } else if (const auto variable = take_angled(cursor_)) {
            add(Kind::angled, *variable);
        } else if (const auto terminal = take_quoted(cursor_)) {
            add(terminal->empty() ? Kind::empty : Kind::quoted, *terminal);
        } else if (quotes_opened_by(cursor_.peek()) != nullptr) {
            const char32_t quote = cursor_.peek();
            skip_line();
            report_.error("unclosed-quote"_code, span(), {encoded(quote)});
        } else {
            return false;
        }
        return true;
    }

    std::string_view take_operator() {
        if (gap_ == Gap::none && lexemes_.back().kind != Kind::bar) return {};
        Cursor ahead = cursor_;
        const std::string_view found = ahead.take_any(spellings::operators);
        if (!is_blank(ahead.peek()) && ahead.peek() != U'\n' && ahead.peek() != U'|') return {};
        cursor_ = ahead;
        return found;
    }

    void add_command() {
        std::string command = encoded(cursor_.take());
        while (is_letter(cursor_.peek())) command += encoded(cursor_.take());
        if (spellings::has(spellings::empty_signs, command)) return add(Kind::empty, command);
        report_.error("unknown-command"_code, span(), {command});
        skip_line();
    }

    void add_sign() {
        if (cursor_.peek() == U'\\' && is_letter(cursor_.peek(1)) && is_letter(cursor_.peek(2)))
            return add_command();
        for (const auto& [table, kind] :
             {std::pair{spellings::arrows, Kind::arrow}, std::pair{spellings::bars, Kind::bar},
              std::pair{spellings::empty_signs, Kind::empty}}) {
            if (const auto found = cursor_.take_any(table); !found.empty()) return add(kind, found);
        }
        if (const auto found = take_operator(); !found.empty()) return add(Kind::sign, found);
        if (const auto found = cursor_.take_any(spellings::weak_arrows); !found.empty())
            return add(Kind::sign, found);
        const char32_t sign = cursor_.take();
        if (is_unprintable(sign)) return report_.error("unprintable"_code, span());
        add(Kind::sign, encoded(sign));
    }

    Cursor cursor_;
    /// Where the lexeme being scanned begins.
    Cursor start_;
    Gap gap_ = Gap::line;
    std::vector<Lexeme> lexemes_;
    Report& report_;
};

} // namespace

std::vector<Lexeme> scan(const Text& text, Report& report) {
    return Scanner(text, report).all();
}

} // namespace derivo::notation
