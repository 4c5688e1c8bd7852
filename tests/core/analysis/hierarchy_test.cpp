#include "analysis/hierarchy.hpp"

#include "analysis/normal_forms.hpp"
#include "support/catch.hpp"
#include "support/grammars.hpp"

namespace derivo::testing {

TEST_CASE("type 3 is linear on one side throughout") {
    CHECK(type_of(general("S>aS|a|")) == GrammarType::regular);
    CHECK(type_of(general("S>Sa|Ab; A>")) == GrammarType::regular);
    CHECK(type_of(general("S>aA|; A>Sb")) == GrammarType::context_free);
    CHECK(type_of(general("S>abS|a")) == GrammarType::context_free);
    CHECK(type_of(general("S>A; A>a")) == GrammarType::context_free);
}

TEST_CASE("type 1 shrinks only by erasing a start that is on no right side") {
    CHECK(type_of(general("S>AB|; AB>BA")) == GrammarType::context_sensitive);
    CHECK(type_of(general("S>AB|; AB>SA")) == GrammarType::unrestricted);
    CHECK(type_of(general("S>AB; AB>BA; A>")) == GrammarType::unrestricted);
    CHECK(type_of(general("S>AB; AB>a")) == GrammarType::unrestricted);
}

TEST_CASE("Chomsky form allows an empty rule only to a start that is on no right side") {
    for (const char* rules : {"S>SS|a", "S>AA|; A>a", "S>"}) CHECK(is_chomsky_form(cfg(rules)));
    for (const char* rules : {"S>SS|a|", "S>AA; A>", "S>A", "S>aA", "S>Aa", "S>AAA"}) {
        CHECK_FALSE(is_chomsky_form(cfg(rules)));
    }
}

} // namespace derivo::testing
