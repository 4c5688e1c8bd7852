#include <algorithm>
#include <optional>
#include <random>
#include <set>
#include <string>
#include <vector>

#include "automata/determinism.hpp"
#include "automata/finite/minimise.hpp"
#include "automata/finite/product.hpp"
#include "automata/finite/regular_grammar.hpp"
#include "automata/finite/subsets.hpp"
#include "automata/regex/regex.hpp"
#include "core/automata/random_automata.hpp"
#include "support/catch.hpp"
#include "support/grammars.hpp"
#include "support/naive_language.hpp"

namespace derivo::automata {
namespace {

using testing::naive_accepts;

std::set<Word> short_words_of(const Nfa& nfa, std::size_t length) {
    std::set<Word> words;
    for (const Word& word : testing::all_words(nfa.alphabet, length)) {
        if (naive_accepts(nfa, word)) words.insert(word);
    }
    return words;
}

/// By filling the table of pairs, which shares nothing with Moore's method.
bool has_equivalent_states(const Dfa& dfa) {
    std::vector<std::vector<bool>> apart(dfa.size(), std::vector<bool>(dfa.size()));
    for (State round = 0; round <= dfa.size(); ++round) {
        for (State p = 0; p < dfa.size(); ++p) {
            for (State q = 0; q < dfa.size(); ++q) {
                if (dfa.is_final(p) != dfa.is_final(q)) apart[p][q] = true;
                for (const Terminal a : dfa.terminals()) {
                    if (apart[dfa.next(p, a)][dfa.next(q, a)]) apart[p][q] = true;
                }
            }
        }
    }
    return std::any_of(apart.begin(), apart.end(),
                       [](const auto& row) { return std::count(row.begin(), row.end(), false) > 1; });
}

struct RegexCase {
    std::string text;
    std::set<std::string> words;
};

std::set<std::string> short_concatenations(const std::set<std::string>& left,
                                           const std::set<std::string>& right) {
    std::set<std::string> words;
    for (const std::string& x : left) {
        for (const std::string& y : right) {
            if (x.size() + y.size() <= 4) words.insert(x + y);
        }
    }
    return words;
}

/// An expression and its words up to length 4, built together.
RegexCase random_regex(std::uint32_t seed) {
    std::mt19937 random(seed);
    std::vector<RegexCase> made{{"λ", {""}}, {"∅", {}}, {"a", {"a"}}, {"b", {"b"}}, {"Σ", {"a", "b"}}};
    for (int step = 0; step < 4; ++step) {
        RegexCase next = made[made.size() - 1 - random() % 2];
        const RegexCase other = made[random() % made.size()];
        const auto repeat = [&](const char* sign, int least, int most) {
            std::set<std::string> words;
            std::set<std::string> power{""};
            for (int n = 0; n <= most; ++n, power = short_concatenations(power, next.words)) {
                if (n >= least) words.insert(power.begin(), power.end());
            }
            next = {next.text + sign, words};
        };
        const auto kind = random() % 9;
        if (kind < 2)
            next = {"(" + other.text + next.text + ")", short_concatenations(other.words, next.words)};
        if (kind == 2 || kind == 3) {
            next.text = "(" + next.text + "+" + other.text + ")";
            next.words.insert(other.words.begin(), other.words.end());
        }
        if (kind == 4) repeat("*", 0, 4);
        if (kind == 5) repeat("^+", 1, 4);
        if (kind == 6) repeat("?", 0, 1);
        if (kind == 7) repeat("^{3}", 3, 3);
        if (kind == 8) repeat("^0", 0, 0);
        made.push_back(next);
    }
    return made.back();
}

TEST_CASE("subsets, minimisation, complement and product agree with the definitions", "[automata]") {
    for (std::uint32_t seed = 0; seed < testing::automata_seeds(1000); ++seed) {
        CAPTURE(seed);
        Budget budget;
        const Nfa nfa = testing::random_nfa(seed);
        const Nfa other = testing::random_nfa(~seed);
        const Dfa dfa = determinise(nfa, nfa.alphabet, budget).dfa;
        const Dfa minimal = minimise(dfa, budget).dfa;
        const Dfa second = minimal_dfa(other, nfa.alphabet, budget);
        const Dfa opposite = complement(minimal);
        std::vector<Dfa> products;
        for (const Accepting how :
             {Accepting::both, Accepting::either, Accepting::only_first, Accepting::only_one}) {
            products.push_back(product(dfa, second, how, budget));
        }

        std::optional<Word> first;
        for (const Word& word : testing::all_words(nfa.alphabet, 4)) {
            const bool in = naive_accepts(nfa, word);
            const bool in_other = naive_accepts(other, word);
            if (in && !first) first = word;
            std::vector<bool> found{dfa.accepts(word), minimal.accepts(word), opposite.accepts(word)};
            for (const Dfa& both : products) found.push_back(both.accepts(word));
            REQUIRE(found == std::vector<bool>{in, in, !in, in && in_other, in || in_other, in && !in_other,
                                               in != in_other});
        }
        REQUIRE(shortest_word(minimal) == first);
        REQUIRE(live_states(dfa)[Dfa::start] == first.has_value());
        REQUIRE_FALSE(has_equivalent_states(minimal));
        REQUIRE(clashes_of(as_nfa(dfa), budget).empty());
    }
}

TEST_CASE("linear grammars and finite automata keep each other's language", "[automata]") {
    for (std::uint32_t seed = 0; seed < testing::automata_seeds(1000); ++seed) {
        CAPTURE(seed);
        const Nfa nfa = testing::random_nfa(seed);
        REQUIRE(testing::naive_language(grammar_of(nfa), 4) == short_words_of(nfa, 4));

        // Keeps one variable of each body, at one end.
        const ContextFreeGrammar any = testing::random_grammar(seed);
        std::vector<Production> rules = any.rules();
        for (auto& [head, body] : rules) {
            const auto found =
                std::find_if(body.begin(), body.end(), [](Symbol symbol) { return symbol.is_variable(); });
            if (found == body.end()) continue;
            const Symbol kept = *found;
            std::erase_if(body, [](Symbol symbol) { return symbol.is_variable(); });
            body.insert(seed % 2 == 0 ? body.end() : body.begin(), kept);
        }
        const ContextFreeGrammar linear(any.vocabulary(), any.start(), rules);
        REQUIRE(short_words_of(nfa_of(as_grammar(linear)), 4) == testing::naive_language(linear, 4));
    }
    CHECK_THROWS_WITH(nfa_of(testing::general("S>aSb|")), "not-regular-rule");
    CHECK_THROWS_WITH(nfa_of(testing::general("S>aA|; A>Sb")), "not-regular-mixed");
}

TEST_CASE("an expression's automaton accepts its words", "[automata]") {
    const Vocabulary alphabet = testing::random_nfa(0).alphabet;
    for (std::uint32_t seed = 0; seed < testing::automata_seeds(1000); ++seed) {
        const RegexCase regex = random_regex(seed);
        CAPTURE(regex.text);
        std::set<std::string> words;
        for (const Word& word : short_words_of(nfa_of(read_regex(regex.text, alphabet)), 4)) {
            words.insert(testing::text_of(word, alphabet));
        }
        REQUIRE(words == regex.words);
    }
}

} // namespace
} // namespace derivo::automata
