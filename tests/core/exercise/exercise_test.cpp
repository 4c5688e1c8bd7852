// The wide tests, over hundreds of seeds, go through the built engine: see tests/engine.
#include <cstdint>
#include <string>
#include <vector>

#include "analysis/breach.hpp"
#include "exercise/make/generate.hpp"
#include "exercise/mark/cyk.hpp"
#include "exercise/mark/derivation.hpp"
#include "exercise/mark/earley.hpp"
#include "exercise/mark/first_follow.hpp"
#include "exercise/mark/typed_grammar.hpp"
#include "exercise/mark/typed_set.hpp"
#include "support/catch.hpp"
#include "support/grammars.hpp"
#include "support/naive_language.hpp"

namespace derivo::exercise {

using namespace testing;

TEST_CASE("a seed gives the same exercise natively as in WebAssembly", "[exercise]") {
    Budget budget;
    const auto grammar_of = [&](Kind kind, Difficulty difficulty) {
        const Exercise made = generate(kind, difficulty, 1, budget);
        return made.grammar ? text_of(*made.grammar) : "";
    };
    CHECK(grammar_of(Kind::cyk, Difficulty::easy) == "S>BS; S>SA; S>b; A>a; A>b; B>SS");
    CHECK(grammar_of(Kind::type, Difficulty::hard) == "S>Bb; A>Bb; A>Cc; A>Bc; B>Aa; B>a; C>Sc; C>Ba");
    CHECK(grammar_of(Kind::write_grammar, Difficulty::easy) == "S>bbA; A>cA; A>aA; A>b");
}

TEST_CASE("only the exercises about useless symbols have any", "[exercise]") {
    Budget budget;
    for (std::uint8_t number = 0; number < static_cast<std::uint8_t>(Kind::type); ++number) {
        const auto kind = static_cast<Kind>(number);
        const bool on_purpose = kind == Kind::generating || kind == Kind::reachable || kind == Kind::clean;
        for (const Difficulty difficulty : {Difficulty::easy, Difficulty::medium, Difficulty::hard}) {
            const Grammar grammar =
                generate(kind, difficulty, number, budget).grammar.value_or(general("S>S"));
            CHECK(first_breach(NormalForm::clean, as_context_free(grammar)).has_value() == on_purpose);
        }
    }
}

TEST_CASE("every set reads back as written, even of punctuation", "[exercise]") {
    Budget budget;
    const SetReader reader({"{", ",", "a", "ab", "b", "λ", "}"}, {"λ", "ε"});
    for (unsigned bits = 0; bits < 256; ++bits) {
        Members members;
        for (unsigned bit = 0; bit < 8; ++bit) members.push_back(((bits >> bit) & 1U) != 0);
        INFO(reader.write(members));
        CHECK(reader.read(reader.write(members), budget).members == members);
    }
}

TEST_CASE("solutions pass on grammars with cycles, λ rules and useless symbols", "[exercise]") {
    Budget budget;
    for (std::uint32_t seed = 0; seed < 40; ++seed) {
        const ContextFreeGrammar grammar = random_grammar(seed);
        const Grammar any = as_grammar(grammar);
        INFO(text_of(grammar));
        CHECK(mark_first_follow(grammar, solve_first_follow(grammar, budget), budget).correct == true);
        for (const Word& word : naive_language(grammar, 2)) {
            CHECK(mark_earley(grammar, word, solve_earley(grammar, word, budget), budget).correct == true);
            for (const DerivationOrder order : {DerivationOrder::leftmost, DerivationOrder::rightmost}) {
                const auto steps =
                    solve_derivation(any, word, order, budget).value_or(std::vector<Rewrite>{});
                CHECK(mark_derivation(any, word, order, steps, budget).correct == true);
            }
        }
        for (const Kind goal : {Kind::clean, Kind::remove_empty_rules, Kind::remove_unit_rules,
                                Kind::remove_left_recursion, Kind::chomsky, Kind::greibach}) {
            const GrammarTask task{grammar, goal};
            const Grammar solution = solve_grammar(task, budget).value_or(general("S>z"));
            CHECK(mark_typed_grammar(task, solution, budget).mark.correct == true);
        }
    }
}

TEST_CASE("a wrong cell is told from the cells that follow from it", "[exercise]") {
    Budget budget;
    const ContextFreeGrammar grammar = cfg("S>AB; A>a; B>b|BB");
    const Mark mark = mark_cyk(grammar, word_of("ab", grammar.vocabulary()), {{"B", "B"}, {"B"}}, budget);
    REQUIRE(mark.feedback.size() == 2);
    CHECK(!mark.feedback[0].consequent);
    CHECK(mark.feedback[1].consequent);
}

} // namespace derivo::exercise
