// The left of the bar: letters, words, brackets, powers, stars and reversals.
#include <algorithm>
#include <utility>

#include "language/set_builder/reading.hpp"

namespace derivo::sets {
namespace {

/// An exponent without brackets is one letter or one number, but goes on in a^2n and a^n+1.
Scanner take_bare_exponent(Scanner& in) {
    const auto is_counter = [&](std::size_t ahead) {
        return is_among(in.peek(ahead), U"ijklmnpqrst") && in.peek(ahead + 1) != U'^';
    };
    const std::size_t from = in.at;
    for (;; ++in.at) {
        if (in.take(U"|")) {
            while (in.peek() != 0 && !in.take(U"|")) ++in.at;
            if (in.peek() == U'_' && in.peek(1) != 0) in.at += 2;
        } else if (is_digit(in.peek())) {
            // The 1 of 0^21^n is a base.
            do ++in.at;
            while (is_digit(in.peek()) && in.peek(1) != U'^');
            if (is_counter(0)) in.take_name();
        } else if (is_latin(in.peek())) {
            in.take_name();
        } else {
            in.refuse_next();
        }
        if (in.peek() == U'!') ++in.at;
        const bool goes_on = is_among(in.peek(), U"+-^") && (is_digit(in.peek(1)) || is_counter(1));
        if (!goes_on) return {in.source, from, in.at};
    }
}

/// What *, ^+ or ^n asks of an unknown, if one of them is next.
std::optional<Unknown> take_repetition(Scanner& in, Draft& draft) {
    if (in.take(U"*") || in.take(U"^*") || in.take(U"^{*}")) return Unknown{};
    if (in.take(U"^+") || in.take(U"^{+}")) return Unknown{.least = 1};
    if (!in.take(U"^")) return std::nullopt;
    const Scanner exponent = is_among(in.next(), U"({") ? in.take_bracketed() : take_bare_exponent(in);
    return Unknown{.definition = read_number(exponent, draft)};
}

void reverse_from(Pattern& pattern, std::ptrdiff_t from) {
    std::reverse(pattern.begin() + from, pattern.end());
    for (auto piece = pattern.begin() + from; piece != pattern.end(); ++piece) {
        piece->reversed = !piece->reversed;
        if (piece->span > 0)
            piece->kind = piece->kind == Piece::Kind::open ? Piece::Kind::close : Piece::Kind::open;
    }
}

/// The copies of a base are all alike, which is not what (a*b)^n or (a^n b)* would mean.
void raise_from(Pattern& pattern, std::ptrdiff_t from, const Unknown& exponent, const Scanner& place,
                Draft& draft) {
    const Formula& definition = exponent.definition;
    for (auto piece = pattern.begin() + from; piece != pattern.end(); ++piece) {
        if (piece->kind == Piece::Kind::letter) continue;
        const Unknown& inner = draft.clause.unknowns[piece->index];
        const bool is_fixed =
            !inner.is_word() && inner.definition.size() == 1 && inner.definition[0].op == Op::constant;
        const bool is_free = inner.name.empty() && (inner.is_word() || inner.definition.empty());
        if (is_free || (definition.empty() && !is_fixed)) place.refuse("set-repeats-a-choice"_code);
    }
    const bool is_name = definition.size() == 1 && definition[0].op == Op::size &&
                         !draft.clause.unknowns[definition[0].a].is_word();
    const std::uint32_t index = is_name ? definition[0].a : draft.add(exponent, place);
    const auto span = static_cast<std::uint32_t>(std::ssize(pattern) - from + 1);
    pattern.insert(pattern.begin() + from, {Piece::Kind::open, index, span});
    pattern.push_back({Piece::Kind::close, index, span});
}

/// The powers and reversals of the base that starts at `from`.
void read_suffixes(Scanner& in, Pattern& pattern, std::ptrdiff_t from, const Scanner& base, Draft& draft) {
    for (;;) {
        in.next();
        const Scanner place = in;
        if (take_reversal(in)) {
            if (std::ssize(pattern) == from + 1 && pattern.back().kind == Piece::Kind::letter) {
                base.refuse("set-undeclared-word"_code);
            }
            reverse_from(pattern, from);
        } else if (std::optional<Unknown> exponent = take_repetition(in, draft)) {
            raise_from(pattern, from, *exponent, place, draft);
        } else {
            return;
        }
    }
}

} // namespace

bool at_alphabet(Scanner in) {
    const bool braces = in.take(U"{");
    if (!braces && !in.take(U"(")) return false;
    for (int letters = 1; is_letter(in.next()); ++letters) {
        ++in.at;
        if (in.take(braces ? U"}" : U")")) return braces || letters > 1;
        if (!is_among(in.next(), braces ? U"," : U"+|∪")) return false;
        ++in.at;
    }
    return false;
}

Unknown read_any_word(Scanner& in, Draft& draft) {
    in.next();
    if (!at_alphabet(in)) in.refuse("set-expected-alphabet"_code);
    Word alphabet;
    for (Scanner letters = in.take_bracketed(); letters.next() != 0; letters.next(), ++letters.at) {
        const Terminal letter = draft.alphabet.add_terminal(letters.take_name());
        if (std::find(alphabet.begin(), alphabet.end(), letter) == alphabet.end()) alphabet.push_back(letter);
    }
    Unknown word{.definition = {{Op::constant, 1}}};
    if (in.peek() == U'+') {
        ++in.at;
        word = {.least = 1};
    } else if (std::optional<Unknown> length = take_repetition(in, draft)) {
        word = std::move(*length);
    }
    word.alphabet = std::move(alphabet);
    return word;
}

Pattern read_pattern(Scanner in, Draft& draft) {
    struct Base {
        std::ptrdiff_t from;
        Scanner place;
    };
    Pattern pattern;
    std::vector<Base> brackets;
    while (in.next() != 0) {
        Base base{std::ssize(pattern), in};
        if (at_alphabet(in)) {
            pattern.push_back({Piece::Kind::word, draft.add(read_any_word(in, draft), base.place)});
        } else if (in.take(U"(")) {
            brackets.push_back(base);
            continue;
        } else if (!brackets.empty() && in.take(U")")) {
            base = brackets.back();
            brackets.pop_back();
        } else if (is_letter(in.peek())) {
            pattern.push_back(read_piece(in, draft));
        } else if (!in.take(U"λ") && !in.take(U"·")) {
            in.refuse_next();
        }
        read_suffixes(in, pattern, base.from, base.place, draft);
    }
    if (!brackets.empty()) brackets.back().place.refuse("set-unclosed"_code);
    return pattern;
}

} // namespace derivo::sets
