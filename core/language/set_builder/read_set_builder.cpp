// A clause is read in three passes: the declarations w ∈ {a,b}*, which tell words from letters; the pattern;
// and the condition.
#include <utility>

#include "language/set_builder/reading.hpp"
#include "language/set_builder/set_builder.hpp"
#include "language/set_builder/values.hpp"

namespace derivo::sets {
namespace {

/// Moves up to the first of these signs that is outside brackets, and gives what came before it.
Scanner take_until(Scanner& in, std::u32string_view stops) {
    const std::size_t from = in.at;
    while (in.next() != 0 && !is_among(in.peek(), stops)) {
        if (is_among(in.peek(), U"({")) {
            in.take_bracketed();
        } else if (in.take(U"^|")) {
            while (in.peek() != 0 && !in.take(U"|")) ++in.at;
        } else {
            ++in.at;
        }
    }
    return {in.source, from, in.at};
}

/// Reads "x, y ∈ {a,b}*" or "n ∈ ℕ", if it is next.
bool read_declaration(Scanner& in, Draft& draft) {
    Scanner ahead = in;
    const std::vector<Scanner> names = take_names(ahead);
    if (names.empty() || !ahead.take(U"∈")) return false;
    in = ahead;
    if (in.take(U"ℕ") || in.take(U"N")) return true;
    Unknown word = read_any_word(in, draft);
    for (const Scanner& place : names) {
        word.name = Scanner(place).take_name();
        if (draft.find(word.name) || draft.alphabet.find(word.name))
            place.refuse("set-name-taken"_code, word.name);
        draft.add(word, place);
    }
    return true;
}

/// Each leaves a sign for "true" in the condition.
void read_declarations(Scanner in, Draft& draft) {
    for (bool at_start = true; in.next() != 0;) {
        const std::size_t from = in.at;
        if (at_start && read_declaration(in, draft)) {
            std::u32string& signs = in.source->signs;
            signs.replace(from, in.at - from, in.at - from, U' ');
            signs[from] = true_sign;
        } else {
            at_start = is_among(in.peek(), U",;:∧(") || (in.peek() == U'y' && in.peek(1) == U' ');
            ++in.at;
        }
    }
}

/// A word must be in the pattern. So must a number, unless an equation gives it, as n = 2k gives k.
void require_used(const Draft& draft) {
    const Clause& clause = draft.clause;
    std::vector<bool> used(clause.unknowns.size());
    for (const Piece& piece : clause.pattern) {
        if (piece.kind != Piece::Kind::letter) used[piece.index] = true;
    }
    // For each operand on the stack, where it starts.
    std::vector<std::size_t> starts;
    const Formula& condition = clause.condition;
    for (std::size_t at = 0; at < condition.size(); ++at) {
        if (condition[at].op <= Op::same) starts.push_back(at);
        if (condition[at].op >= Op::add) starts.pop_back();
        if (condition[at].op != Op::equal) continue;
        if (at + 1 < condition.size() && condition[at + 1].op == Op::negation) continue;
        for (std::size_t i = starts.back(); i < at; ++i) {
            if (condition[i].op == Op::size && !clause.unknowns[condition[i].a].is_word())
                used[condition[i].a] = true;
        }
    }
    for (std::size_t i = 0; i < used.size(); ++i) {
        if (!used[i]) draft.places[i].refuse("set-unused"_code, clause.unknowns[i].name);
    }
}

Clause read_clause(Scanner in, Vocabulary& alphabet) {
    constexpr std::u32string_view bars = U"|,:;/";
    Draft draft{alphabet};
    Scanner head = in;
    const Scanner pattern = take_until(in, U"|,:;/∈");
    if (Scanner(pattern).next() == 0) in.refuse_next();
    if (in.peek() == U'∈' && read_declaration(head, draft)) in = head;

    const bool has_condition = in.next() != 0;
    if (has_condition && !is_among(in.peek(), bars)) in.refuse_next();
    if (has_condition) ++in.at;
    read_declarations(in, draft);
    draft.clause.pattern = read_pattern(pattern, draft);
    Formula condition = has_condition ? read_condition(in, draft) : Formula{{Op::constant, 1}};

    for (std::uint32_t i = 0; i < draft.places.size(); ++i) {
        const Formula& definition = draft.clause.unknowns[i].definition;
        if (definition.empty()) continue;
        condition = applied(Op::both, std::move(condition), applied(Op::equal, {{Op::size, i}}, definition));
    }
    draft.clause.condition = std::move(condition);
    require_used(draft);
    return std::move(draft.clause);
}

/// The length of what a pattern spells, without spelling it.
Interval length_of(const Pattern& pattern, const Values& values) {
    std::vector<Interval> sums{Interval::point(0)};
    for (const Piece& piece : pattern) {
        Interval length = Interval::point(1);
        if (piece.kind == Piece::Kind::open) {
            sums.push_back(Interval::point(0));
            continue;
        }
        if (piece.kind == Piece::Kind::close) {
            length = apply_binary(Op::multiply, sums.back(), values.sizes[piece.index]);
            sums.pop_back();
        }
        sums.back() = apply_binary(Op::add, sums.back(), length);
    }
    return sums.back();
}

} // namespace
} // namespace derivo::sets

namespace derivo {

SetBuilder read_set_builder(std::string_view text) {
    sets::Source source(text);
    sets::Scanner in{&source, 0, source.signs.size()};
    if (sets::Scanner ahead = in; !ahead.take_name().empty() && ahead.take(U"=")) in = ahead;

    SetBuilder language;
    do {
        const bool in_braces = in.next() == U'{' && !at_alphabet(in);
        const sets::Scanner clause = in_braces ? in.take_bracketed() : sets::take_until(in, U"∪");
        language.clauses.push_back(sets::read_clause(clause, language.alphabet));
    } while (in.take(U"∪") || in.take(U"U"));
    in.take(U".");
    if (in.next() != 0) in.refuse_next();
    return language;
}

Word read_word_with_powers(std::string_view text, std::size_t constant, const Limit& longest,
                           Vocabulary& alphabet, Budget& budget) {
    sets::Source source(text);
    sets::Draft draft{alphabet};
    const sets::Pattern pattern = read_pattern({&source, 0, source.signs.size()}, draft);

    // A definition only uses unknowns that come before it.
    sets::Values values(draft.clause);
    bool named = false;
    for (std::size_t i = 0; i < draft.places.size(); ++i) {
        const sets::Unknown& unknown = draft.clause.unknowns[i];
        sets::Interval& size = values.sizes[i];
        if (!unknown.name.empty() && !std::exchange(named, true)) size = sets::Interval::point(constant);
        if (!unknown.is_word() && !unknown.definition.empty())
            size = values.evaluate(unknown.definition, budget);
        if (size.low > static_cast<double>(longest.most)) longest.check(longest.most + 1);
        if (!size.is_point() || size.low < 0) draft.places[i].refuse("set-not-one-word"_code);
    }
    if (sets::length_of(pattern, values).low > static_cast<double>(longest.most))
        longest.check(longest.most + 1);
    Word word;
    values.spell(pattern, word);
    return word;
}

} // namespace derivo
