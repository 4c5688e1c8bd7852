#include "parse/recogniser.hpp"

#include "core/parse/random_cases.hpp"
#include "support/naive_language.hpp"

using namespace derivo;
using namespace derivo::testing;

TEST_CASE("parse: every algorithm accepts just the language") {
    for (std::uint32_t seed = 0; seed < 2000; ++seed) {
        const ContextFreeGrammar grammar = random_grammar(seed);
        INFO(text_of(grammar));
        const std::set<Word> language = naive_language(grammar, 5);
        Recogniser recogniser(grammar);
        Budget budget;
        for (const Algorithm algorithm : {Algorithm::earley, Algorithm::cyk}) {
            std::set<Word> accepted;
            for (const Word& word : all_words(grammar.vocabulary(), 5)) {
                if (recogniser.accepts(word, algorithm, budget)) accepted.insert(word);
            }
            REQUIRE(accepted == language);
        }
    }
}

TEST_CASE("parse: the algorithms agree on words longer than a block of bits") {
    std::size_t accepted = 0;
    for (std::uint32_t seed = 0; seed < 150; ++seed) {
        const ContextFreeGrammar grammar = random_grammar(seed);
        INFO(text_of(grammar));
        Word word(125 + seed % 10, Terminal{seed % 2});
        word[seed % word.size()] = Terminal{0};
        Recogniser recogniser(grammar);
        Budget budget;
        const bool verdict = recogniser.accepts(word, Algorithm::earley, budget);
        REQUIRE(recogniser.accepts(word, Algorithm::cyk, budget) == verdict);
        REQUIRE(recogniser.accepts(word, Algorithm::automatic, budget) == verdict);
        accepted += verdict ? 1 : 0;
    }
    CHECK(accepted > 10);
}

TEST_CASE("parse: a rejection names the longest good prefix and what can follow it") {
    for_random_cases(2000, 4,
                     [](const ContextFreeGrammar& grammar, const Word& word, const NaiveParts& naive) {
                         Budget budget;
                         const std::optional<Rejection> found = Recogniser(grammar).rejection(word, budget);
                         REQUIRE(found.has_value() != naive.accepted());
                         if (!found) return;

                         Word prefix = word;
                         while (!prefix.empty() && !NaiveParts(grammar, prefix).begins_a_word())
                             prefix.pop_back();
                         std::vector<Terminal> expected;
                         for (const Terminal terminal : grammar.terminals()) {
                             Word longer = prefix;
                             longer.push_back(terminal);
                             if (NaiveParts(grammar, longer).begins_a_word()) expected.push_back(terminal);
                         }
                         const NaiveParts of_prefix(grammar, prefix);
                         REQUIRE(found->position == prefix.size());
                         REQUIRE(found->expected == expected);
                         REQUIRE(found->can_end == of_prefix.accepted());
                         REQUIRE(found->empty_language == !of_prefix.begins_a_word());
                     });
}

TEST_CASE("parse: recursion on either side takes linear work") {
    for (const char* rules : {"S>aS|a", "S>Sa|a", "S>aS|", "S>aA|a; A>S", "S>AS|A; A>a"}) {
        INFO(rules);
        const Word word(50'000, Terminal{0});
        Budget budget(50 * word.size());
        CHECK(Recogniser(cfg(rules)).accepts(word, Algorithm::earley, budget));
    }
}

TEST_CASE("parse: the automatic choice leaves Earley where it is cubic") {
    Recogniser recogniser(cfg("S>SS|a"));
    const Word word(400, Terminal{0});
    Budget automatic;
    Budget earley;
    CHECK(recogniser.accepts(word, Algorithm::automatic, automatic));
    CHECK(recogniser.accepts(word, Algorithm::earley, earley));
    CHECK(automatic.spent() * 10 < earley.spent());
}
