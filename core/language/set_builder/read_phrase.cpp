// Words inside a condition. A phrase is letters and words side by side, as in x a y^R.
#include <utility>

#include "language/set_builder/reading.hpp"

namespace derivo::sets {
namespace {

/// A space ends a phrase unless a word follows, and never y, which is also Spanish for "and".
Pattern read_phrase(Scanner& in, Draft& draft) {
    Pattern phrase;
    if (in.take(U"λ")) return phrase;
    if (!is_letter(in.next())) in.refuse_next();
    for (;;) {
        phrase.push_back(read_piece(in, draft));
        phrase.back().reversed = take_reversal(in);
        Scanner ahead = in;
        if (!is_letter(in.peek()) && (ahead.next() == U'y' || !draft.at_word(ahead))) return phrase;
    }
}

/// Its length, or how many of one letter it has.
Formula measure_of(const Pattern& phrase, std::optional<Terminal> letter = std::nullopt) {
    Formula sum;
    for (const Piece& piece : phrase) {
        const bool is_first = sum.empty();
        if (piece.kind == Piece::Kind::letter) {
            sum.push_back({Op::constant, !letter || letter->index == piece.index ? 1U : 0U});
        } else {
            sum.push_back({letter ? Op::count : Op::size, piece.index, letter.value_or(Terminal{}).index});
        }
        if (!is_first) sum.push_back({Op::add});
    }
    return sum.empty() ? Formula{{Op::constant, 0}} : sum;
}

Pattern read_measured(Scanner& in, Draft& draft, char32_t closer) {
    in.next();
    const Scanner start = in;
    Pattern phrase = read_phrase(in, draft);
    in.expect(closer);
    for (const Piece& piece : phrase) {
        if (piece.kind == Piece::Kind::word) return phrase;
    }
    start.refuse("set-undeclared-word"_code);
}

Terminal read_counted(Scanner& in, const Draft& draft) {
    if (!is_letter(in.next())) in.refuse_next();
    const Scanner start = in;
    const std::optional<Symbol> letter = draft.alphabet.find(in.take_name());
    if (!letter) start.refuse("set-not-a-letter"_code);
    return letter->terminal();
}

} // namespace

Piece read_piece(Scanner& in, Draft& draft) {
    const Scanner start = in;
    const std::string name = in.take_name();
    if (draft.at_word(start)) return {Piece::Kind::word, *draft.find(name)};
    if (name.find('_') != std::string::npos) start.refuse("set-undeclared-word"_code, name);
    return {Piece::Kind::letter, draft.alphabet.add_terminal(name).index};
}

bool take_reversal(Scanner& in) {
    return in.take(U"^R") || in.take(U"^{R}") || in.take(U"^-1") || in.take(U"^{-1}") || in.take(U"^(-1)");
}

std::vector<Scanner> take_names(Scanner& in) {
    std::vector<Scanner> names;
    for (Scanner ahead = in; is_latin(ahead.next());) {
        names.push_back(ahead);
        ahead.take_name();
        in = ahead;
        if (!ahead.take(U",")) break;
    }
    return names;
}

Formula read_measure(Scanner& in, Draft& draft) {
    if (in.take(U"|")) {
        const Pattern phrase = read_measured(in, draft, U'|');
        return in.take(U"_") ? measure_of(phrase, read_counted(in, draft)) : measure_of(phrase);
    }
    if (is_among(in.next(), U"nN") && in.peek(1) == U'_' && in.peek(3) == U'(') {
        in.at += 2;
    } else if (!in.take(U"#_") && !in.take(U"#")) {
        return {};
    }
    const Terminal letter = read_counted(in, draft);
    in.expect(U'(');
    return measure_of(read_measured(in, draft, U')'), letter);
}

Formula read_word_comparison(Scanner& in, Draft& draft) {
    const Scanner start = in;
    Pattern left = read_phrase(in, draft);
    const bool differ = in.take(U"≠");
    if (!differ && !in.take(U"=")) start.refuse("set-word-as-number"_code);
    Pattern right = read_phrase(in, draft);

    // The lengths are compared too, since they are known before the letters are.
    const Formula as_long = applied(Op::equal, measure_of(left), measure_of(right));
    std::vector<Pattern>& phrases = draft.clause.phrases;
    const auto first = static_cast<std::uint32_t>(phrases.size());
    phrases.push_back(std::move(left));
    phrases.push_back(std::move(right));
    const Formula same = applied(Op::both, as_long, {{Op::same, first, first + 1}});
    return differ ? applied(Op::negation, same) : same;
}

} // namespace derivo::sets
