#include "transform/phrase_structure.hpp"

#include <algorithm>

#include "analysis/context.hpp"
#include "support/catch.hpp"
#include "support/grammars.hpp"
#include "support/naive_rewriting.hpp"

namespace derivo::testing {
namespace {

/// The words of up to four symbols that can be derived within forms of `room` symbols.
std::set<std::string> words_within(const Grammar& grammar, std::size_t room) {
    std::set<std::string> words;
    for (const Form& form : naive_forms(grammar, room)) {
        const bool is_word =
            std::all_of(form.begin(), form.end(), [](Symbol symbol) { return symbol.is_terminal(); });
        if (is_word && form.size() <= 4) words.insert(text_of(form, grammar.vocabulary()));
    }
    return words;
}

} // namespace

TEST_CASE("phrase structure: the shape of a rule", "[rewriting]") {
    const auto place = [](const char* rule) { return rewritten_variable(general(rule).rules()[0]); };
    CHECK(place("aSb>abb") == 1);
    CHECK(place("bC>b") == 1);
    CHECK(place("AB>CB") == 0);
    CHECK(place("A>") == 0);
    CHECK_FALSE(place("CB>BC"));
    CHECK_FALSE(place("aA>bA"));
    CHECK_FALSE(place("aAa>a"));
}

TEST_CASE("phrase structure: the language is kept", "[rewriting]") {
    for (std::uint32_t seed = 0; seed < 200; ++seed) {
        const bool may_shrink = seed % 2 == 0;
        const Grammar given = random_general_grammar(seed, may_shrink);
        const Grammar result = phrase_structure(given).grammar;
        INFO(text_of(given) << "  became  " << text_of(result));
        for (const Rule& rule : result.rules()) {
            REQUIRE(rewritten_variable(rule));
            REQUIRE((may_shrink || rule.left.size() <= rule.right.size()));
        }
        // A chain that shrinks needs up to two more symbols of room than the rule it stands for.
        const auto words = words_within(result, 4);
        const auto at_least = words_within(given, may_shrink ? 2 : 4);
        const auto at_most = words_within(given, may_shrink ? 5 : 4);
        REQUIRE(std::includes(words.begin(), words.end(), at_least.begin(), at_least.end()));
        REQUIRE(std::includes(at_most.begin(), at_most.end(), words.begin(), words.end()));
    }
}

TEST_CASE("phrase structure: erasing cannot join two uses of a rule", "[rewriting]") {
    // With the usual four rules, CCB ⇒* XBY ⇒ XY ⇒* BC would lose a c.
    const Grammar given = general("S>CCB; CB>BC; B>b|; C>c");
    CHECK(words_within(phrase_structure(given).grammar, 5) ==
          std::set<std::string>{"bcc", "cbc", "cc", "ccb"});
}

} // namespace derivo::testing
