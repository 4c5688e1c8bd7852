#include <algorithm>
#include <cstdlib>
#include <functional>
#include <random>
#include <set>
#include <string>

#include "analysis/generating.hpp"
#include "analysis/reachable.hpp"
#include "language/closure/new_start.hpp"
#include "language/closure/not_closed.hpp"
#include "language/closure/with_automaton.hpp"
#include "language/words/alphabet.hpp"
#include "support/catch.hpp"
#include "support/grammars.hpp"
#include "support/naive_language.hpp"

using namespace derivo;
using namespace derivo::testing;

namespace {

using Texts = std::set<std::string>;
constexpr std::size_t closure_length = 4;

std::uint32_t closure_seeds() {
    const char* asked = std::getenv("CLOSURE_SEEDS");
    return asked != nullptr ? std::stoul(asked) : 60;
}

Texts texts_in(const ContextFreeGrammar& grammar, std::size_t length = closure_length) {
    Texts texts;
    for (const Word& word : naive_language(grammar, length))
        texts.insert(text_of(word, grammar.vocabulary()));
    return texts;
}

Texts short_products(const Texts& a, const Texts& b) {
    Texts texts;
    for (const std::string& x : a) {
        for (const std::string& y : b) {
            if (x.size() + y.size() <= closure_length) texts.insert(x + y);
        }
    }
    return texts;
}

Texts short_power(const Texts& a, std::uint32_t n) {
    Texts texts{""};
    for (; n > 0; --n) texts = short_products(texts, a);
    return texts;
}

Texts texts_where(Texts texts, const std::function<bool(const std::string&)>& holds) {
    std::erase_if(texts, std::not_fn(holds));
    return texts;
}

/// The result has these short words, is clean, and is what replaying the steps gives.
void check_construction(const Construction& made, const Texts& expected) {
    const ContextFreeGrammar& result = made.result.grammar;
    INFO(text_of(result));
    CHECK(texts_in(result) == expected);

    const Marking generating = generating_variables(result);
    const Marking reachable = reachable_variables(result);
    for (const Production& rule : result.rules())
        CHECK((generating.contains(rule.head) && reachable.contains(rule.head)));

    std::vector<Production> rules = made.given.rules();
    Variable start = made.given.start();
    for (const Step& step : made.result.steps) {
        for (const Production& rule : step.removed) CHECK(std::erase(rules, rule) == 1);
        rules.insert(rules.end(), step.added.begin(), step.added.end());
        start = step.start.value_or(start);
    }
    CHECK(start == result.start());
    CHECK(std::is_permutation(rules.begin(), rules.end(), result.rules().begin(), result.rules().end()));
}

automata::Nfa closure_nfa(std::mt19937& random) {
    automata::Nfa nfa;
    for (const char* name : {"b", "c", "a"}) nfa.alphabet.add_terminal(name);
    for (const char* name : {"p", "q", "r"}) nfa.states.set_final(nfa.states.add(name), random() % 2 == 0);
    for (int move = 0; move < 8; ++move) {
        const auto drawn = static_cast<std::uint32_t>(random());
        nfa.add_move(drawn % 3, Terminal{drawn / 3 % 3}, drawn / 9 % 3);
    }
    return nfa;
}

bool closure_nfa_accepts(const automata::Nfa& nfa, const std::string& text) {
    std::set<automata::State> states{nfa.start};
    for (const char letter : text) {
        std::set<automata::State> next;
        for (const auto& move : nfa.moves) {
            if (states.contains(move.from) && nfa.alphabet.name(*move.read)[0] == letter)
                next.insert(move.to);
        }
        states = next;
    }
    return std::any_of(states.begin(), states.end(), [&](auto state) { return nfa.states.is_final(state); });
}

Texts substituted(const Texts& texts, const Texts& for_a, const Texts& for_b) {
    Texts all;
    for (const std::string& text : texts) {
        Texts images{""};
        for (const char letter : text) images = short_products(images, letter == 'a' ? for_a : for_b);
        all.insert(images.begin(), images.end());
    }
    return all;
}

} // namespace

TEST_CASE("a new start gives the union, concatenation, star, plus and power", "[closure]") {
    for (std::uint32_t seed = 0; seed < closure_seeds(); ++seed) {
        const std::vector<ContextFreeGrammar> pair{random_grammar(seed), random_grammar(seed + 100'000)};
        INFO(text_of(pair[0]) << " with " << text_of(pair[1]));
        Budget budget;
        const Texts a = texts_in(pair[0]);
        Texts either = texts_in(pair[1]);
        check_construction(concatenation_of(pair, budget), short_products(a, either));
        either.insert(a.begin(), a.end());
        check_construction(union_of(pair, budget), either);

        Texts or_empty = a;
        or_empty.insert("");
        const Texts star = short_power(or_empty, closure_length);
        check_construction(star_of(pair[0], budget), star);
        check_construction(plus_of(pair[0], budget), short_products(a, star));
        check_construction(power_of(pair[0], seed % 4, budget), short_power(a, seed % 4));
    }
}

TEST_CASE("a large power is reached by doubling", "[closure]") {
    for (const std::size_t exponent : {12, 13, 16, 31, 42}) {
        Budget budget;
        CHECK(texts_in(power_of(cfg("S>a"), exponent, budget).result.grammar, 50) ==
              Texts{std::string(exponent, 'a')});
    }
}

TEST_CASE("rewriting the bodies gives the reversal, a morphism and a substitution", "[closure]") {
    for (std::uint32_t seed = 0; seed < closure_seeds(); ++seed) {
        const ContextFreeGrammar grammar = random_grammar(seed);
        INFO(text_of(grammar));
        Budget budget;
        const Texts words = texts_in(grammar);
        Texts reversed;
        for (const std::string& word : words) reversed.emplace(word.rbegin(), word.rend());
        check_construction(reverse_of(grammar, budget), reversed);
        check_construction(substitution_in(grammar, {{"a", {"b"}}, {"b", {"S", "a"}}}, {}, budget),
                           substituted(words, {"b"}, {"Sa"}));
        const ContextFreeGrammar image = cfg("S>aSb|A;A>b");
        check_construction(substitution_in(grammar, {}, {{"a", image}}, budget),
                           substituted(words, texts_in(image), {"b"}));
    }
    Budget budget;
    check_construction(substitution_in(cfg("S>aSb|"), {{"a", {}}}, {}, budget),
                       {"", "b", "bb", "bbb", "bbbb"});
}

TEST_CASE("triples give the intersection and difference with a regular language", "[closure]") {
    for (std::uint32_t seed = 0; seed < closure_seeds(); ++seed) {
        std::mt19937 random(seed);
        const ContextFreeGrammar grammar = seed % 20 == 0 ? cfg("S>SaSSbS|a|") : random_grammar(seed);
        const automata::Nfa nfa = closure_nfa(random);
        INFO(seed << ": " << text_of(grammar));
        Budget budget;
        const auto accepted = [&](const std::string& text) { return closure_nfa_accepts(nfa, text); };
        const Texts words = texts_in(grammar);
        check_construction(intersection_with_regular(grammar, nfa, budget).construction,
                           texts_where(words, accepted));
        check_construction(difference_with_regular(grammar, nfa, budget).construction,
                           texts_where(words, std::not_fn(accepted)));
    }
}

TEST_CASE("triples give the inverse of a morphism", "[closure]") {
    const std::vector<std::string> images{"", "a", "b", "ab", "aa", "c"};
    const Texts every_word = short_power({"", "S", "a"}, closure_length);
    for (std::uint32_t seed = 0; seed < closure_seeds(); ++seed) {
        const ContextFreeGrammar grammar = random_grammar(seed);
        const std::string& of_s = images[seed % images.size()];
        const std::string& of_a = images[seed / images.size() % images.size()];
        INFO(text_of(grammar) << " by " << of_s << ", " << of_a);
        Morphism morphism{{"S", {}}, {"a", {}}};
        for (const char letter : of_s) morphism[0].word.emplace_back(1, letter);
        for (const char letter : of_a) morphism[1].word.emplace_back(1, letter);

        const Texts words = texts_in(grammar, closure_length * std::max(of_s.size(), of_a.size()));
        Budget budget;
        check_construction(inverse_morphism_of(grammar, morphism, budget).construction,
                           texts_where(every_word, [&](const std::string& text) {
                               std::string image;
                               for (const char letter : text) image += letter == 'S' ? of_s : of_a;
                               return words.contains(image);
                           }));
    }
}

TEST_CASE("the words of an intersection, a difference and a complement are listed", "[closure]") {
    const Texts every_word = short_power({"", "a", "b"}, closure_length);
    for (std::uint32_t seed = 0; seed < closure_seeds(); ++seed) {
        const ContextFreeGrammar first = over_letters(random_grammar(seed), {"a", "b"});
        const ContextFreeGrammar second = over_letters(random_grammar(seed + 100'000), {"a", "b"});
        const auto listed = [&](const SiftedWords& sifted) {
            CHECK(sifted.complete_up_to == closure_length);
            Texts texts;
            for (const Word& word : sifted.words) texts.insert(text_of(word, first.vocabulary()));
            return texts;
        };
        const auto in_second = [words = texts_in(second)](const std::string& text) {
            return words.contains(text);
        };
        Budget budget;
        CHECK(listed(sifted_words(first, Sieve::intersection, second, closure_length, 99, budget)) ==
              texts_where(texts_in(first), in_second));
        CHECK(listed(sifted_words(first, Sieve::difference, second, closure_length, 99, budget)) ==
              texts_where(texts_in(first), std::not_fn(in_second)));
        CHECK(listed(complement_words(second, closure_length, 99, budget)) ==
              texts_where(every_word, std::not_fn(in_second)));
    }
}
