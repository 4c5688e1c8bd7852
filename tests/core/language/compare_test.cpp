#include "language/compare/compare.hpp"

#include <algorithm>
#include <cstdlib>
#include <random>
#include <set>
#include <string>
#include <utility>

#include "student_pairs.hpp"
#include "support/catch.hpp"
#include "support/grammars.hpp"
#include "support/naive_language.hpp"
#include "transform/chomsky.hpp"

using namespace derivo;
using namespace derivo::testing;

namespace {

Comparison compared(const Comparand& first, const Comparand& second, CompareOptions options = {}) {
    Budget budget;
    return compare(first, second, options, budget);
}

std::string spelled_over(const Letters& letters, const std::optional<Word>& word) {
    std::string text = word ? "" : "none";
    for (const Terminal letter : word.value_or(Word{})) text += letters[letter.index];
    return text;
}

/// One rule is dropped, or gains, loses or changes a symbol, in place or in a copy.
ContextFreeGrammar with_mutated_rule(const ContextFreeGrammar& grammar, std::mt19937& random) {
    const auto below = [&](std::size_t bound) { return static_cast<std::uint32_t>(random() % bound); };
    std::vector<Production> rules = grammar.rules();
    if (rules.empty()) return grammar;
    const std::uint32_t chosen = below(rules.size());
    if (below(2) == 0) rules.push_back(rules[chosen]);
    Form& body = rules[chosen].body;
    const std::uint32_t change = below(4);
    if (change < 2 && !body.empty()) body.erase(body.begin() + below(body.size()));
    if (change == 1 || change == 2) {
        const Symbol symbol = below(2) == 0 ? Symbol(Variable{below(grammar.variables().size())})
                                            : Symbol(Terminal{below(grammar.terminals().size())});
        body.insert(body.begin() + below(body.size() + 1), symbol);
    }
    if (change == 3) rules.erase(rules.begin() + chosen);
    return {grammar.vocabulary(), grammar.start(), rules};
}

/// Unrelated grammars, near misses, Chomsky forms and their near misses, and near misses of students'
/// grammars.
std::pair<ContextFreeGrammar, ContextFreeGrammar> seeded_pair(std::uint32_t seed) {
    std::mt19937 random(seed);
    const ContextFreeGrammar grammar = random_grammar(seed);
    Budget budget;
    if (seed % 5 == 0) return {grammar, random_grammar(seed + 1'000'000)};
    if (seed % 5 == 1) return {grammar, with_mutated_rule(grammar, random)};
    if (seed % 5 == 2) return {grammar, chomsky(grammar, {}, budget).grammar};
    if (seed % 5 == 3) return {grammar, with_mutated_rule(chomsky(grammar, {}, budget).grammar, random)};
    const auto family = equal_families()[random() % 7];
    const ContextFreeGrammar first = alphabetised(cfg(family[random() % family.size()]));
    const ContextFreeGrammar second = alphabetised(cfg(family[random() % family.size()]));
    return {first, with_mutated_rule(second, random)};
}

/// DERIVO_PAIRS asks for a longer run.
std::uint32_t pairs_to_try(std::uint32_t usual) {
    const char* asked = std::getenv("DERIVO_PAIRS");
    return asked != nullptr ? static_cast<std::uint32_t>(std::stoul(asked)) : usual;
}

} // namespace

TEST_CASE("No comparison is contradicted by brute force", "[compare][pairs]") {
    constexpr std::size_t depth = 6;
    int unknown = 0;
    int proved = 0;
    const std::uint32_t pairs = pairs_to_try(120);
    for (std::uint32_t seed = 0; seed < pairs; ++seed) {
        const auto [first, second] = seeded_pair(seed);
        INFO(text_of(first) << "  against  " << text_of(second));
        const std::set<Word> of_first = naive_language(first, depth);
        const std::set<Word> of_second = naive_language(second, depth);
        const auto check = [&](const Finding& finding, const std::set<Word>& from,
                               const std::set<Word>& other, bool shared) {
            std::optional<Word> least;
            for (const Word& word : from) {
                if (other.contains(word) == shared && (!least || word.size() < least->size())) least = word;
            }
            if (!least) {
                REQUIRE((!finding.word || finding.word->size() > depth));
                return;
            }
            REQUIRE_FALSE(finding.proof);
            REQUIRE(finding.checked_up_to < static_cast<std::int64_t>(least->size()));
            if (finding.word && finding.shortest) REQUIRE(finding.word->size() == least->size());
            if (finding.word && finding.word->size() <= depth) {
                REQUIRE((from.contains(*finding.word) && other.contains(*finding.word) == shared));
            }
        };
        // Some searches stop at once, which leaves the work to the proofs.
        const SearchDepth search{1, seed % 2 == 0 ? 0 : depth};
        const Comparison equal = compared(first, second, {Question::equal, search});
        check(*equal.only_first, of_first, of_second, false);
        check(*equal.only_second, of_second, of_first, false);
        if (seed % 2 == 1 && of_first != of_second) REQUIRE(equal.holds == false);
        if (seed % 2 == 1 && !equal.holds) ++unknown;
        if (equal.proof) ++proved;
        check(*compared(first, second, {Question::disjoint, search}).shared, of_first, of_second, true);

        // A proof must also survive words far longer than the naive reference can reach.
        Budget budget;
        WordTable one(binary_grammar(first, budget));
        WordTable two(binary_grammar(second, budget));
        for (std::size_t length = 0; length <= 13 && one.reach(length, budget) && two.reach(length, budget);
             ++length) {
            if (equal.only_first->proof) REQUIRE_FALSE(one.words(length).first_outside(two.words(length)));
            if (equal.only_second->proof) REQUIRE_FALSE(two.words(length).first_outside(one.words(length)));
        }
    }
    CHECK(unknown * 20 < static_cast<int>(pairs));
    CHECK(proved * 4 > static_cast<int>(pairs));
}

TEST_CASE("Students' grammars for one language are proved equal", "[compare][families]") {
    int pairs = 0;
    int proved = 0;
    for (const auto& family : equal_families()) {
        for (std::size_t i = 0; i < family.size(); ++i) {
            for (std::size_t j = 0; j < i; ++j, ++pairs) {
                const Comparison result = compared(cfg(family[i]), cfg(family[j]), {.depth = {1, 8}});
                INFO(family[i] << "  against  " << family[j]);
                REQUIRE_FALSE(result.witness);
                if (result.proof) ++proved;
            }
        }
    }
    CHECK(pairs == 105);
    CHECK(proved >= 90);
}

TEST_CASE("Each proof is named", "[compare]") {
    const auto proof = [](std::string_view first, std::string_view second) {
        return compared(cfg(first), cfg(second)).proof;
    };
    CHECK(proof("S>AA; A>a|b", "S>aa|ab|ba|bb") == Proof::finite);
    CHECK(proof("S>aSb|", "T>AX|; X>TB; A>a; B>b; U>UU") == Proof::same_grammar);
    CHECK(proof("S>aSa|bSb|c", "S>aA|bB|c; A>Sa; B>Sb") == Proof::same_grammar);
    CHECK(proof("S>abS|a", "S>Sba|a") == Proof::automaton);
    CHECK(proof("S>aSb|c", "S>aT|c; T>aTb|cb") == Proof::simple_grammars);
    CHECK(proof("S>aSbS|", "S>aB|; B>bS|aBbS") == Proof::induction);
    CHECK(compared(cfg("S>aSb|c"), cfg("S>bSa|cc"), {Question::disjoint}).proof == Proof::envelope);
    CHECK(compared(every_word_over({"a", "b"}), cfg("S>SS|a|b|"), {Question::first_within_second}).holds ==
          true);
}

TEST_CASE("A difference comes with a shortest word on each side that has one", "[compare]") {
    const Comparison both = compared(cfg("S>aSb|ab"), cfg("S>abS|ab|c"));
    CHECK(spelled_over(both.letters, both.only_first->word) == "aabb");
    CHECK(spelled_over(both.letters, both.witness) == "c");
    CHECK(both.checked_up_to == 0);

    const Comparison one = compared(cfg("S>aSb|"), cfg("S>SS|aSb|"));
    CHECK(one.only_first->proof);
    CHECK(spelled_over(one.letters, one.only_second->word) == "abab");

    // The automaton finds a word far past any search.
    const Comparison far = compared(cfg("S>aS|"), cfg("S>aS||AAAA; A>BBBB; B>aaab"));
    CHECK(far.witness.value().size() == 64);
}

TEST_CASE("The usual search reaches length 20 on two letters and 12 on three", "[compare]") {
    const auto reach = [](std::string_view grammar, std::string_view set) {
        return compared(cfg(grammar), read_set_builder(set)).checked_up_to;
    };
    CHECK(reach("S>aSa|bSb|", "w w^R, w in {a,b}*") >= 20);
    CHECK(reach("S>aSb|bSa|SS|", "w in {a,b}* | #a(w) = #b(w)") >= 20);
    CHECK(reach("S>aSc|B; B>bBc|", "a^i b^j c^(i+j)") >= 30);
    // No word is both a palindrome and not one, but nothing here can prove it.
    const Comparison two =
        compared(cfg("S>aSa|bSb|aXb|bXa; X>aX|bX|"), cfg("S>aSa|bSb|a|b|"), {Question::disjoint});
    CHECK((!two.holds && two.checked_up_to >= 20 && two.random_words > 0));
    const Comparison three =
        compared(cfg("S>XSX|aYb|bYc|cYa; X>a|b|c; Y>XY|"), cfg("S>aSa|bSb|cSc|"), {Question::disjoint});
    CHECK((!three.holds && three.checked_up_to >= 12));
}

TEST_CASE("Random words find a difference past the search", "[compare]") {
    const Comparison result = compared(cfg("S>aSb|"), read_set_builder("a^n b^n, n != 7"), {.depth = {1, 4}});
    CHECK(spelled_over(result.letters, result.witness) == "aaaaaaabbbbbbb");
    CHECK_FALSE(result.only_first->shortest);
    CHECK(result.checked_up_to == 4);
}
