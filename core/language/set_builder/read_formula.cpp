// Exponents and conditions, by the shunting yard: an operator waits until one that binds less tightly comes.
#include <utility>

#include "language/set_builder/reading.hpp"

namespace derivo::sets {
namespace {

constexpr std::u32string_view relations = U"=≠≡<≤>≥";

/// 0 for a sign that is no operator.
int binding_of(char32_t sign) {
    constexpr std::u32string_view levels[] = {U",;:", U"∨", U"∧", U"¬", relations, U"+-", U"*·%", U"^"};
    for (int level = 0; level < std::ssize(levels); ++level) {
        if (is_among(sign, levels[level])) return level + 1;
    }
    return 0;
}

Formula related(char32_t relation, const Formula& left, const Formula& right) {
    const Formula formula = is_among(relation, U"<≥")   ? applied(Op::less, left, right)
                            : is_among(relation, U">≤") ? applied(Op::less, right, left)
                                                        : applied(Op::equal, left, right);
    return is_among(relation, U"≠≤≥") ? applied(Op::negation, formula) : formula;
}

struct Operand {
    Formula formula;
    bool is_truth = false;
    /// The right side of a comparison, which goes on in i < j < k; or of a remainder, for n ≡ 1 mod 3.
    Formula last;
    /// The j and k of i, j, k ≥ 1.
    std::vector<Formula> others;
};

class FormulaReader {
public:
    FormulaReader(Scanner in, Draft& draft) : in_(in), draft_(draft) {}

    Operand read() {
        do {
            while (is_among(in_.next(), U"({¬")) {
                waiting_.push_back({in_.peek(), in_});
                ++in_.at;
            }
            operands_.push_back(read_operand());
            while (read_suffix()) continue;
        } while (read_operator());
        reduce(1);
        if (!waiting_.empty()) waiting_.back().place.refuse("set-unclosed"_code);
        return std::move(operands_.back());
    }

private:
    struct Waiting {
        char32_t sign;
        Scanner place;
    };

    Formula named_number(Scanner place) {
        const Scanner start = place;
        if (draft_.at_word(start)) start.refuse("set-word-as-number"_code);
        const std::string name = place.take_name();
        const std::optional<std::uint32_t> known = draft_.find(name);
        return {{Op::size, known ? *known : draft_.add({name}, start)}};
    }

    Operand read_operand() {
        if (in_.take({&true_sign, 1})) return {{{Op::constant, 1}}, true};
        if (Formula measure = read_measure(in_, draft_); !measure.empty()) return {std::move(measure)};
        if (draft_.at_word(in_)) return {read_word_comparison(in_, draft_), true};
        if (is_digit(in_.next())) {
            std::uint32_t value = 0;
            for (const Scanner start = in_; is_digit(in_.peek()); ++in_.at) {
                value = value * 10 + (in_.peek() - U'0');
                if (value > 1'000'000) start.refuse("set-number-too-large"_code, "1000000");
            }
            return {{{Op::constant, value}}};
        }
        Scanner ahead = in_;
        const std::vector<Scanner> names = take_names(ahead);
        if (names.empty()) in_.refuse_next();
        Operand operand{named_number(names[0])};
        const bool starts_comparison =
            waiting_.empty() || binding_of(waiting_.back().sign) < binding_of(U'=');
        if (starts_comparison && is_among(ahead.next(), relations)) {
            for (std::size_t i = 1; i < names.size(); ++i) operand.others.push_back(named_number(names[i]));
            in_ = ahead;
        } else {
            in_.take_name();
        }
        return operand;
    }

    /// A closing bracket, a factorial, or "is even".
    bool read_suffix() {
        Scanner ahead = in_;
        const bool negated = ahead.take(U"¬");
        const char32_t sign = ahead.next();
        if (!negated && is_among(sign, U")}")) {
            reduce(1);
            if (waiting_.empty() || (waiting_.back().sign == U'(') != (sign == U')')) ahead.refuse_next();
            waiting_.pop_back();
            operands_.back().last.clear();
        } else if (!negated && sign == U'!') {
            operands_.back() = {applied(Op::factorial, checked(operands_.back(), false, ahead))};
        } else if (sign >= even_sign && sign <= prime_sign) {
            reduce(binding_of(U'+'));
            const Formula number = checked(operands_.back(), false, ahead);
            const Formula odd = applied(Op::modulo, number, {{Op::constant, 2}});
            const Formula holds = sign == prime_sign ? applied(Op::prime, number) : odd;
            const Formula truth =
                related(negated == (sign == even_sign) ? U'>' : U'=', holds, {{Op::constant, 0}});
            operands_.back() = {truth, true};
        } else {
            return false;
        }
        in_.at = ahead.at + 1;
        return true;
    }

    bool read_operator() {
        const bool touches = in_.peek() != U' ';
        char32_t sign = in_.next();
        if (sign == 0 || (sign == U'.' && in_.peek(1) == 0)) return false;
        const Scanner place = in_;
        if (is_among(sign, U"yo") && is_among(in_.peek(1), U" (")) sign = sign == U'y' ? U'∧' : U'∨';
        if (binding_of(sign) > 0 && sign != U'¬') {
            ++in_.at;
        } else if (touches && (is_latin(sign) || is_among(sign, U"(|#"))) {
            sign = U'*';
        } else {
            in_.refuse_next();
        }
        reduce(binding_of(sign) + (sign == U'^' ? 1 : 0));
        waiting_.push_back({sign, place});
        return true;
    }

    static Formula checked(const Operand& operand, bool truth, const Scanner& place) {
        if (operand.is_truth != truth)
            place.refuse(truth ? "set-joins-numbers"_code : "set-needs-numbers"_code);
        return operand.formula;
    }

    static Operand compared(const Operand& left, const Waiting& relation, const Operand& right) {
        const Formula second = checked(right, false, relation.place);
        const bool chained = left.is_truth && !left.last.empty();
        // In n = 1 mod 3, both sides are remainders.
        const bool congruence =
            is_among(relation.sign, U"=≠≡") && !right.last.empty() &&
            (relation.sign == U'≡' || (second.size() == 3 && second[0].op == Op::constant));
        const auto holds_of = [&](const Formula& first) {
            return related(relation.sign, congruence ? applied(Op::modulo, first, right.last) : first,
                           second);
        };
        Formula all = chained ? applied(Op::both, left.formula, holds_of(left.last))
                              : holds_of(checked(left, false, relation.place));
        for (const Formula& other : left.others) all = applied(Op::both, std::move(all), holds_of(other));
        return {std::move(all), true, second};
    }

    static Operand joined(const Operand& left, const Waiting& by, const Operand& right) {
        if (is_among(by.sign, relations)) return compared(left, by, right);
        constexpr std::u32string_view signs = U"+-*·%^∨";
        constexpr Op ops[] = {Op::add,    Op::subtract, Op::multiply, Op::multiply,
                              Op::modulo, Op::power,    Op::either};
        const Op op = is_among(by.sign, signs) ? ops[signs.find(by.sign)] : Op::both;
        const bool truth = op >= Op::both;
        const Formula second = checked(right, truth, by.place);
        return {applied(op, checked(left, truth, by.place), second), truth,
                op == Op::modulo ? second : Formula{}};
    }

    /// Applies the waiting operators that bind at least this tightly.
    void reduce(int binding) {
        for (; !waiting_.empty() && binding_of(waiting_.back().sign) >= binding; waiting_.pop_back()) {
            const Waiting& by = waiting_.back();
            const Operand right = std::move(operands_.back());
            if (by.sign == U'¬') {
                operands_.back() = {applied(Op::negation, checked(right, true, by.place)), true};
                continue;
            }
            operands_.pop_back();
            operands_.back() = joined(operands_.back(), by, right);
        }
    }

    Scanner in_;
    Draft& draft_;
    std::vector<Operand> operands_;
    std::vector<Waiting> waiting_;
};

} // namespace

Formula read_number(Scanner in, Draft& draft) {
    Operand number = FormulaReader(in, draft).read();
    if (number.is_truth) in.refuse("set-not-an-exponent"_code);
    return std::move(number.formula);
}

Formula read_condition(Scanner in, Draft& draft) {
    in.next();
    Operand condition = FormulaReader(in, draft).read();
    if (!condition.is_truth) in.refuse("set-not-a-condition"_code);
    return std::move(condition.formula);
}

} // namespace derivo::sets
