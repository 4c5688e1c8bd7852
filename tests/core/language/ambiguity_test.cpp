#include "language/ambiguity/ambiguity.hpp"

#include "support/catch.hpp"
#include "support/grammars.hpp"
#include "support/naive_language.hpp"
#include "support/naive_parsing.hpp"

using namespace derivo;
using namespace derivo::testing;

TEST_CASE("An ambiguous word is a shortest one, by counting trees naively", "[ambiguity]") {
    constexpr std::size_t depth = 5;
    for (std::uint32_t seed = 0; seed < 300; ++seed) {
        const ContextFreeGrammar grammar = random_grammar(seed);
        INFO(text_of(grammar));
        const auto has_two_trees = [&](const Word& word) {
            return NaiveParts(grammar, word).count().value_or(2) > 1;
        };
        Budget budget;
        const Ambiguity found = ambiguity(grammar, {1, depth}, budget);
        if (found.witness) {
            REQUIRE(has_two_trees(*found.witness));
            REQUIRE(first_trees(grammar, *found.witness, 2, budget).size() == 2);
        }
        for (const Word& word : naive_language(grammar, depth)) {
            if (found.witness && word.size() >= found.witness->size()) continue;
            REQUIRE_FALSE(has_two_trees(word));
        }
    }
}

TEST_CASE("The classic ambiguities are found, and proofs are named", "[ambiguity]") {
    Budget budget;
    const auto of = [&](std::string_view rules) { return ambiguity(cfg(rules), {}, budget); };
    CHECK(of("S>S+S|S*S|(S)|a|b").witness.value().size() == 5);
    const ContextFreeGrammar dangling = cfg("S>ictS|ictSeS|o");
    CHECK(text_of(ambiguity(dangling, {}, budget).witness.value(), dangling.vocabulary()) == "ictictoeo");
    CHECK(of("S>A|B; A>; B>").checked_up_to == -1);

    CHECK(of("S>AB; A>a|ab; B>c|cb").proof == UnambiguityProof::finite);
    CHECK(of("S>aS").proof == UnambiguityProof::finite);
    CHECK(of("S>aSbS|").proof == UnambiguityProof::ll1);
    CHECK(of("S>S+T|T; T>(S)|a").proof == UnambiguityProof::lr1);
    const Ambiguity palindromes = of("S>aSa|bSb|");
    CHECK((!palindromes.witness && !palindromes.proof && palindromes.checked_up_to >= 20));
}
