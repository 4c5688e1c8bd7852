#include <algorithm>

#include "analysis/generating.hpp"
#include "analysis/nullable.hpp"
#include "analysis/reachable.hpp"
#include "support/catch.hpp"
#include "support/grammars.hpp"
#include "support/naive_language.hpp"

namespace derivo::testing {
namespace {

using Rounds = ByVariable<std::uint32_t>;

/// Whether a rule marks a variable, given the rounds so far.
using Marks = bool (*)(const Production&, Variable, const Rounds&);

bool marks_generating(const Production& rule, Variable variable, const Rounds& rounds) {
    return rule.head == variable && std::all_of(rule.body.begin(), rule.body.end(), [&](Symbol symbol) {
               return symbol.is_terminal() || rounds[symbol.variable()] != 0;
           });
}

bool marks_nullable(const Production& rule, Variable variable, const Rounds& rounds) {
    return marks_generating(rule, variable, rounds) &&
           std::all_of(rule.body.begin(), rule.body.end(),
                       [](Symbol symbol) { return symbol.is_variable(); });
}

bool marks_reachable(const Production& rule, Variable variable, const Rounds& rounds) {
    return rounds[rule.head] != 0 && std::count(rule.body.begin(), rule.body.end(), variable) > 0;
}

/// Tries every rule on every variable in every round, from round `first`.
void require_fixpoint(const ContextFreeGrammar& grammar, const Marking& marking, Marks marks, Rounds rounds,
                      std::uint32_t first) {
    for (std::uint32_t round = first; round <= grammar.variables().size(); ++round) {
        const Rounds before = rounds;
        for (const Variable variable : grammar.variables()) {
            for (const Production& rule : grammar.rules()) {
                if (rounds[variable] != 0 || !marks(rule, variable, before)) continue;
                rounds[variable] = round;
                REQUIRE(marking.contains(variable));
                REQUIRE(marks(grammar.rules().at(marking.rule_of[variable]), variable, before));
            }
        }
    }
    REQUIRE(marking.round_of == rounds);

    Rounds listed(rounds.size());
    for (std::uint32_t round = 1; round <= marking.rounds.size(); ++round) {
        for (const Variable variable : marking.rounds[round - 1]) listed[variable] += round;
    }
    REQUIRE(listed == rounds);
}

} // namespace

TEST_CASE("markings agree with a naive fixpoint, round by round") {
    for (std::uint32_t seed = 0; seed < 3000; ++seed) {
        const ContextFreeGrammar grammar = random_grammar(seed);
        INFO(text_of(grammar));
        Rounds rounds(grammar.variables().size());
        require_fixpoint(grammar, generating_variables(grammar), marks_generating, rounds, 1);
        require_fixpoint(grammar, nullable_variables(grammar), marks_nullable, rounds, 1);
        rounds[grammar.start()] = 1;
        require_fixpoint(grammar, reachable_variables(grammar), marks_reachable, rounds, 2);
        REQUIRE(nullable_variables(grammar).contains(grammar.start()) == !naive_language(grammar, 0).empty());
    }
}

} // namespace derivo::testing
