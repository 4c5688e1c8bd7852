// A place in a text. Copying one is how the scanner looks ahead.
#pragma once

#include <span>
#include <string>
#include <string_view>

#include "notation/decode.hpp"
#include "notation/spellings.hpp"

namespace derivo::notation {

class Cursor {
public:
    explicit Cursor(const Text& text) : text_(&text) {}

    [[nodiscard]] bool at_end() const { return at_ >= text_->size(); }
    /// Past the end, every character is a line end.
    [[nodiscard]] char32_t peek(std::size_t ahead = 0) const {
        return at_ + ahead < text_->size() ? (*text_)[at_ + ahead].value : U'\n';
    }
    /// Precondition: not at_end().
    char32_t take() { return (*text_)[at_++].value; }

    /// Moves past the spelling, if it comes next. Precondition: it has no line end.
    bool take(std::string_view spelling);
    /// Moves past the first of the spellings that comes next, and gives it. Empty if none does.
    std::string_view take_any(spellings::Table table);
    /// Moves past the next such spelling, or else to the end.
    bool skip_past(std::string_view spelling);
    bool take_line_end();
    void skip_blanks();
    /// Stops before the line end.
    void skip_line();

    [[nodiscard]] bool sees(std::string_view spelling) const { return Cursor(*this).take(spelling); }
    [[nodiscard]] std::u32string rest_of_line() const;
    /// The characters from there to here.
    [[nodiscard]] std::span<const Character> passed_since(const Cursor& start) const {
        return std::span(*text_).subspan(start.at_, at_ - start.at_);
    }

    /// Precondition: this cursor is past the other.
    [[nodiscard]] Span since(const Cursor& start) const {
        return {(*text_)[start.at_].span.from, (*text_)[at_ - 1].span.to};
    }

private:
    const Text* text_;
    std::size_t at_ = 0;
};

} // namespace derivo::notation
