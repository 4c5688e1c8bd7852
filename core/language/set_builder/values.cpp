#include "language/set_builder/values.hpp"

#include <algorithm>
#include <cmath>
#include <optional>
#include <utility>

namespace derivo::sets {

Values::Values(const Clause& clause) : words(clause.unknowns.size()), clause_(&clause) {
    for (const Unknown& unknown : clause.unknowns) sizes.push_back({static_cast<double>(unknown.least)});
}

bool Values::knows(std::uint32_t word) const {
    return sizes[word].high == static_cast<double>(words[word].size());
}

Interval Values::operand(const Operation& operation, Budget& budget) {
    const std::uint32_t a = operation.a;
    if (operation.op == Op::constant) return Interval::point(a);
    if (operation.op == Op::size) return sizes[a];
    if (operation.op == Op::count) {
        if (!knows(a)) return {0, sizes[a].high};
        budget.spend(words[a].size());
        return Interval::point(std::count(words[a].begin(), words[a].end(), Terminal{operation.b}));
    }
    for (const std::uint32_t phrase : {a, operation.b}) {
        for (const Piece& piece : clause_->phrases[phrase]) {
            if (piece.kind == Piece::Kind::word && !knows(piece.index)) return {0, 1};
        }
    }
    spell(clause_->phrases[a], left_);
    spell(clause_->phrases[operation.b], right_);
    budget.spend(left_.size() + right_.size());
    return Interval::point(left_ == right_ ? 1 : 0);
}

Interval Values::evaluate(const Formula& formula, Budget& budget) {
    budget.spend(4 * formula.size());
    stack_.clear();
    for (const Operation& operation : formula) {
        if (operation.op <= Op::same) {
            stack_.push_back(operand(operation, budget));
        } else if (operation.op <= Op::negation) {
            stack_.back() = apply_unary(operation.op, stack_.back());
        } else {
            const Interval right = stack_.back();
            stack_.pop_back();
            stack_.back() = apply_binary(operation.op, stack_.back(), right);
        }
    }
    return stack_.back();
}

void Values::spell(const Pattern& pattern, Word& into) const {
    into.clear();
    std::vector<std::size_t> bases;
    for (std::size_t at = 0; at < pattern.size(); ++at) {
        const Piece& piece = pattern[at];
        if (piece.kind == Piece::Kind::letter) {
            into.push_back({piece.index});
        } else if (piece.kind == Piece::Kind::word) {
            const Word& word = words[piece.index];
            into.insert(into.end(), word.begin(), word.end());
            if (piece.reversed) std::reverse(into.end() - std::ssize(word), into.end());
        } else if (sizes[piece.index].high == 0) {
            at += piece.span;
        } else if (piece.kind == Piece::Kind::open) {
            bases.push_back(into.size());
        } else {
            const std::size_t from = bases.back();
            const std::size_t base = into.size() - from;
            bases.pop_back();
            into.resize(from + base * sizes[piece.index].value());
            for (std::size_t i = from + base; i < into.size(); ++i) into[i] = into[i - base];
        }
    }
}

std::vector<std::uint32_t> Values::blank_words() const {
    std::vector<std::uint32_t> blanks;
    for (std::uint32_t i = 0; i < sizes.size(); ++i) {
        if (clause_->unknowns[i].is_word() && sizes[i].is_point() && !knows(i)) blanks.push_back(i);
    }
    return blanks;
}

void Values::fill_first(const std::vector<std::uint32_t>& blanks) {
    for (const std::uint32_t i : blanks) words[i].assign(sizes[i].value(), clause_->unknowns[i].alphabet[0]);
}

bool Values::fill_next(const std::vector<std::uint32_t>& blanks) {
    for (const std::uint32_t i : blanks) {
        const Word& alphabet = clause_->unknowns[i].alphabet;
        for (auto letter = words[i].rbegin(); letter != words[i].rend(); ++letter) {
            const bool carries = *letter == alphabet.back();
            *letter = carries ? alphabet[0] : *(std::find(alphabet.begin(), alphabet.end(), *letter) + 1);
            if (!carries) return true;
        }
    }
    for (const std::uint32_t i : blanks) words[i].clear();
    return false;
}

namespace {

/// The range that starts lowest, so that each gets its turn.
std::optional<std::size_t> range_to_halve(const std::vector<Interval>& sizes) {
    std::optional<std::size_t> lowest;
    for (std::size_t i = 0; i < sizes.size(); ++i) {
        if (!sizes[i].is_point() && (!lowest || sizes[i].low < sizes[*lowest].low)) lowest = i;
    }
    return lowest;
}

/// With every size fixed, only letters are left to choose.
Interval best_filling(Values& values, Budget& budget) {
    const std::vector<std::uint32_t> blanks = values.blank_words();
    for (const std::uint32_t i : blanks) {
        if (values.sizes[i].low > 16) return {0, 1};
    }
    Interval best{0, 0};
    values.fill_first(blanks);
    do {
        best = apply_binary(Op::either, best, values.evaluate(values.clause().condition, budget));
    } while (!best.surely() && values.fill_next(blanks));
    return best;
}

} // namespace

bool satisfiable(Values& values, Budget& budget) {
    const Formula& condition = values.clause().condition;
    if (const Interval at_once = values.evaluate(condition, budget); at_once.is_point())
        return at_once.surely();

    constexpr std::size_t most_parts = 50'000;
    Values trial = values;
    bool settled = true;
    std::vector<std::vector<Interval>> parts{values.sizes};
    for (std::size_t next = 0; next < parts.size() && next < most_parts; ++next) {
        budget.spend(50);
        trial.sizes = std::move(parts[next]);
        const std::optional<std::size_t> open = range_to_halve(trial.sizes);
        const Interval holds = open ? trial.evaluate(condition, budget) : best_filling(trial, budget);
        if (holds.surely()) return true;
        if (!holds.possibly()) continue;
        if (!open || trial.sizes[*open].low > 1e9) {
            settled = false;
            continue;
        }
        const auto [low, high] = trial.sizes[*open];
        const double middle = std::min(2 * low, std::floor((low + high) / 2));
        for (const Interval half : {Interval{low, middle}, Interval{middle + 1, high}}) {
            parts.push_back(trial.sizes);
            parts.back()[*open] = half;
        }
    }
    if (settled && parts.size() <= most_parts) return false;
    throw Refusal(Refusal::Kind::limit, "set-undecided"_code, {});
}

} // namespace derivo::sets
