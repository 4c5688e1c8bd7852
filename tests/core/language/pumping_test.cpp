#include <cmath>
#include <string>

#include "language/pumping/best_word.hpp"
#include "language/pumping/cases.hpp"
#include "language/pumping/game.hpp"
#include "language/pumping/pumpable_word.hpp"
#include "language/pumping/repetition.hpp"
#include "parse/parse_trees.hpp"
#include "parse/recogniser.hpp"
#include "support/catch.hpp"
#include "support/grammars.hpp"
#include "support/naive_language.hpp"

using namespace derivo;
using namespace derivo::testing;

namespace {

Word yield_of_pumped(const ParseTree& tree, const ContextFreeGrammar& grammar) {
    Word word;
    for (const TreeNode& node : nodes_of(tree, grammar)) {
        if (node.rule) CHECK(grammar.rules()[*node.rule].head == node.symbol.variable());
        if (!node.rule) word.push_back(node.symbol.terminal());
    }
    return word;
}

/// The word that the computer plays at the constant 4, with "!" after it if it wins.
std::string computers_word(const char* text, Lemma lemma = Lemma::context_free) {
    const SetBuilder language = read_set_builder(text);
    Budget budget;
    const BestWord best = best_word({language, lemma, 4, budget});
    return best.word ? text_of(*best.word, language.alphabet) + (best.wins ? "!" : "") : "none";
}

} // namespace

TEST_CASE("every repetition in a tree pumps to a tree of an accepted word", "[pumping]") {
    int checked = 0;
    for (std::uint32_t seed = 0; seed < 120; ++seed) {
        const ContextFreeGrammar grammar = random_grammar(seed);
        INFO(text_of(grammar));
        const PumpingConstant constant = pumping_constant(grammar);
        const double bound = std::pow(constant.base, constant.exponent);
        Recogniser recogniser(grammar);
        Budget budget;
        for (const Word& word : naive_language(grammar, 4)) {
            const ParseTree tree = *ParseTrees(grammar, word, budget).tree(0);
            const std::vector<Repetition> repetitions = repetitions_in(tree, grammar);
            if (static_cast<double>(word.size()) >= bound) CHECK(!repetitions.empty());
            for (const Repetition& repetition : repetitions) {
                CHECK(repetition.in_word.growth() > 0);
                for (const std::size_t i : {0, 3}) {
                    const Word grown = pumped(word, repetition.in_word, i);
                    CHECK(yield_of_pumped(pumped_tree(tree, repetition, i), grammar) == grown);
                    CHECK(recogniser.accepts(grown, Algorithm::earley, budget));
                    ++checked;
                }
            }
        }
        const PumpableWord suggested = pumpable_word(grammar, budget);
        CHECK(suggested.finite != suggested.word.has_value());
    }
    CHECK(checked > 500);
}

TEST_CASE("the computer finds the textbook's word, where there is one", "[pumping]") {
    CHECK(computers_word("a^n b^n c^n, n >= 1") == "aaaabbbbcccc!");
    CHECK(computers_word("ww, w in {a,b}*") == "aaaabbbbaaaabbbb!");
    CHECK(computers_word("a^i b^j c^k | i < j < k") == "aaaabbbbbcccccc!");
    CHECK(computers_word("a^n b^n", Lemma::regular) == "aaaabbbb!");
    CHECK(computers_word("a^i b^j, i != j", Lemma::regular).ends_with('!'));
    CHECK(computers_word("a^n, n is prime") == "aaaaa!");
    CHECK(computers_word("a^n b^n") == "aaaabbbb");
    CHECK(!computers_word("a^i b^j c^k d^l, i = 0 or j = k = l").ends_with('!'));
    CHECK(computers_word("a^n, n < 4") == "none");
}

TEST_CASE("the cases hold every split, and each exponent breaks its share", "[pumping]") {
    const SetBuilder language = read_set_builder("a^i b^j c^k | i < j < k");
    const Word word = word_of("aaabbbbccccc", language.alphabet);
    Budget budget;
    const Challenge challenge{language, Lemma::context_free, 3, budget};
    // A window of 1, 2 or 3 letters has 2, 5 or 9 splits.
    CHECK(challenge.splits_of(word).size() == 12 * 2 + 11 * 5 + 10 * 9);

    std::string summary;
    std::size_t splits = 0;
    for (const PumpingCase& group : cases_of(challenge, word)) {
        REQUIRE(group.breaks.size() == 1);
        summary += std::to_string(group.first) + std::to_string(group.last) + ":" +
                   std::to_string(group.breaks[0].exponent) + " ";
        splits += group.breaks[0].splits;
        CHECK(!contains(language, pumped(word, group.breaks[0].example, group.breaks[0].exponent), budget));
    }
    CHECK(summary == "00:2 01:2 11:2 12:0 22:0 ");
    CHECK(splits == challenge.splits_of(word).size());
}

TEST_CASE("the computer defends with a split that the grammar of the language pumps too", "[pumping]") {
    const SetBuilder language = read_set_builder("a^n b^n");
    Budget budget;
    const PumpingGame game =
        play_pumping(language, Lemma::context_free, {.word = "a^n b^n", .exponent = 5}, budget);
    CHECK(game.winner == PumpingSide::defender);
    Recogniser recogniser(cfg("S>aSb|"));
    for (std::size_t i = 0; i < 20; ++i)
        CHECK(recogniser.accepts(pumped(*game.word, *game.split, i), Algorithm::earley, budget));
}

TEST_CASE("the game allows only the lemma's moves", "[pumping]") {
    const SetBuilder language = read_set_builder("a^n b^n");
    const auto fault = [&](const PumpingMoves& moves, Lemma lemma = Lemma::context_free) {
        Budget budget;
        const PumpingGame game = play_pumping(language, lemma, moves, budget);
        return game.fault ? game.fault->reason.text : "none";
    };
    CHECK(fault({.constant = 0}) == "pumping-constant-range");
    CHECK(fault({.constant = 3, .word = "ab"}) == "pumping-word-short");
    CHECK(fault({.constant = 3, .word = "aabz"}) == "pumping-word-outside");
    CHECK(fault({.constant = 3, .word = "a^"}) == "set-ends-early");
    const auto split = [](Cuts cuts) { return PumpingMoves{PumpingSide::defender, 3, {}, cuts}; };
    CHECK(fault(split({2, 3, 3, 4})) == "none");
    CHECK(fault(split({2, 2, 4, 4})) == "pumping-nothing-pumped");
    CHECK(fault(split({0, 1, 3, 4})) == "pumping-too-wide");
    CHECK(fault(split({5, 6, 6, 7})) == "pumping-not-a-split");
    CHECK(fault(split({3, 4, 4, 4}), Lemma::regular) == "pumping-too-wide");
}
