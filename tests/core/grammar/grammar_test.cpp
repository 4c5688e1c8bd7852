#include "grammar/grammar.hpp"

#include "grammar/budget.hpp"
#include "support/catch.hpp"
#include "support/grammars.hpp"
#include "support/naive_language.hpp"

using namespace derivo;
using namespace derivo::testing;

TEST_CASE("rules keep their order and a repeat counts once") {
    CHECK(text_of(cfg("S>b|a|b; A>; S>a")) == "S>b; S>a; A>");
}

TEST_CASE("a name cannot be both a variable and a terminal") {
    Vocabulary vocabulary;
    vocabulary.add_variable("S");
    CHECK_THROWS_WITH(vocabulary.add_terminal("S"), "variable-and-terminal");
}

TEST_CASE("a longer left side is not context-free") {
    CHECK_THROWS_WITH(as_context_free(general("S>aB; aB>b")), "not-context-free");
}

TEST_CASE("a budget refuses work past its total") {
    Budget budget(3);
    budget.spend(3);
    CHECK_THROWS_WITH(budget.spend(), "too-much-work");
}

TEST_CASE("the naive language of S > aSb | λ") {
    const auto grammar = cfg("S>aSb|");
    const auto& names = grammar.vocabulary();
    CHECK(naive_language(grammar, 5) == std::set<Word>{{}, word_of("ab", names), word_of("aabb", names)});
}
