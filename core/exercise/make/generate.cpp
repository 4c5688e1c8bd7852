#include "exercise/make/generate.hpp"

#include <utility>
#include <vector>

#include "analysis/breach.hpp"
#include "analysis/finiteness.hpp"
#include "analysis/first.hpp"
#include "exercise/make/draw.hpp"

namespace derivo::exercise {
namespace {

constexpr std::uint64_t work_of_a_draw = 10'000;

Drawn attempt_at(const Draw& draw) {
    switch (draw.kind) {
        case Kind::cyk:
            return draw_cyk(draw);
        case Kind::earley:
            return draw_earley(draw);
        case Kind::nullable:
        case Kind::generating:
        case Kind::reachable:
            return draw_variables(draw);
        case Kind::first_follow:
            return draw_first_follow(draw);
        case Kind::write_grammar:
            return draw_language(draw);
        case Kind::derive:
            return draw_derivation(draw);
        case Kind::ambiguous_word:
            return draw_ambiguous(draw);
        case Kind::type:
            return draw_type(draw);
        case Kind::pumping:
            return draw_pumping(draw);
        default:
            return draw_transformation(draw);
    }
}

} // namespace

std::optional<ContextFreeGrammar> Draw::tidy_grammar(const Style& easy, const Style& medium,
                                                     const Style& hard) const {
    ContextFreeGrammar grammar = drawn(random_sketch(by_level(easy, medium, hard), dice));
    if (grammar.terminals().size() < 2 || first_breach(NormalForm::clean, grammar)) return std::nullopt;
    if (finiteness(grammar).cycle.empty()) return std::nullopt;
    const FirstSets first = first_sets(grammar, budget);
    for (const Variable variable : grammar.variables()) {
        if (first.sets[variable].none()) return std::nullopt;
    }
    return grammar;
}

Exercise Draw::on(const ContextFreeGrammar& grammar, Word word) const {
    return {kind, as_grammar(grammar), std::move(word)};
}

std::size_t marked_count(const Marking& marking) {
    std::size_t count = 0;
    for (const std::vector<Variable>& round : marking.rounds) count += round.size();
    return count;
}

Exercise generate(Kind kind, Difficulty difficulty, std::uint32_t seed, Budget& budget) {
    Dice dice((static_cast<std::uint64_t>(kind) << 40U) + (static_cast<std::uint64_t>(difficulty) << 32U) +
              seed);
    const Draw draw{kind, difficulty, dice, budget, dice.below(12)};
    for (;;) {
        budget.spend(work_of_a_draw);
        if (Drawn exercise = attempt_at(draw)) return std::move(*exercise);
    }
}

} // namespace derivo::exercise
