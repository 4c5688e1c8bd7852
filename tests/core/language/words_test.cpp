#include <algorithm>
#include <map>

#include "language/words/alphabet.hpp"
#include "language/words/listing.hpp"
#include "language/words/random_words.hpp"
#include "language/words/word_table.hpp"
#include "support/catch.hpp"
#include "support/grammars.hpp"
#include "support/naive_language.hpp"

using namespace derivo;
using namespace derivo::testing;

namespace {

std::vector<Word> naive_listing(const ContextFreeGrammar& grammar, std::size_t max_length) {
    const std::set<Word> language = naive_language(grammar, max_length);
    std::vector<Word> words(language.begin(), language.end());
    std::stable_sort(words.begin(), words.end(),
                     [](const Word& a, const Word& b) { return a.size() < b.size(); });
    return words;
}

Letters with_spare_letters(std::size_t spare) {
    Letters letters;
    for (std::size_t i = 0; i < spare; ++i) letters.push_back(std::to_string(i));
    return united(letters, {"a", "b"});
}

} // namespace

TEST_CASE("Words are listed, paged and counted as the definition has them", "[words]") {
    for (std::uint32_t seed = 0; seed < 240; ++seed) {
        // Larger alphabets bring unaligned shifts, sparse sets and wide letters.
        const std::size_t spare = std::vector<std::size_t>{0, 1, 5, 300}[seed % 4];
        const ContextFreeGrammar grammar = over_letters(random_grammar(seed), with_spare_letters(spare));
        INFO(text_of(grammar));
        const std::vector<Word> expected = naive_listing(grammar, 6);
        Budget budget;

        WordTable table(binary_grammar(grammar, budget));
        REQUIRE(table.reach(6, budget));
        std::vector<Word> found;
        for (std::size_t length = 0; length <= 6; ++length) {
            for (const Word& word : table.words(length).list()) found.push_back(word);
        }
        REQUIRE(found == expected);

        std::vector<Word> paged;
        for (bool complete = false; !complete;) {
            const WordPage page = list_words(grammar, {6, paged.size(), 7}, budget);
            paged.insert(paged.end(), page.words.begin(), page.words.end());
            complete = page.complete;
            REQUIRE(complete == (paged.size() == expected.size()));
        }
        REQUIRE(paged == expected);

        const auto of_five =
            std::count_if(expected.begin(), expected.end(), [](const Word& w) { return w.size() == 5; });
        const std::vector<Word> drawn = random_words(grammar, 5, 3, seed, budget);
        REQUIRE(drawn.empty() == (of_five == 0));
        for (const Word& word : drawn) {
            REQUIRE(word.size() == 5);
            REQUIRE(std::count(expected.begin(), expected.end(), word) == 1);
        }
    }
}

TEST_CASE("Counts are of words, not trees", "[words]") {
    Budget budget;
    CHECK(count_words(cfg("S>SS|aSb|"), 20, budget).by_length[20] == 16'796);
    CHECK(count_words(cfg("S>SS|a|b|c"), 11, budget).by_length[11] == 177'147);
    const WordCounts finite = count_words(cfg("S>AB; A>BC|a; B>CC|b; C>a"), 20, budget);
    CHECK(finite.whole);
    CHECK(finite.by_length == std::vector<std::uint64_t>{0, 0, 1, 2, 2, 1});
}

TEST_CASE("The first words come at once from a vast language", "[words]") {
    const ContextFreeGrammar grammar = cfg("S>AAAA; A>BBBB; B>CCCC; C>a|b|c");
    Budget budget(100'000);
    const WordPage page = list_words(grammar, {std::nullopt, 1, 2}, budget);
    REQUIRE(page.words.size() == 2);
    CHECK(text_of(page.words[1], grammar.vocabulary()) == std::string(63, 'a') + "c");
    CHECK_FALSE(page.complete);
}

TEST_CASE("Random words of an unambiguous grammar are evenly spread", "[words]") {
    const ContextFreeGrammar grammar = cfg("S>aSbS|");
    std::map<Word, int> draws;
    Budget budget;
    for (std::uint32_t seed = 0; seed < 1000; ++seed) ++draws[random_words(grammar, 6, 1, seed, budget)[0]];
    CHECK(draws.size() == 5);
    for (const auto& [word, times] : draws) CHECK((times > 150 && times < 250));
}
