#include <algorithm>
#include <optional>
#include <set>
#include <vector>

#include "analysis/generating.hpp"
#include "analysis/reachable.hpp"
#include "automata/determinism.hpp"
#include "automata/pushdown/acceptance.hpp"
#include "automata/pushdown/from_grammar.hpp"
#include "automata/pushdown/run.hpp"
#include "automata/pushdown/triples.hpp"
#include "core/automata/random_automata.hpp"
#include "grammar/limits.hpp"
#include "parse/parse_trees.hpp"
#include "parse/recogniser.hpp"
#include "support/catch.hpp"
#include "support/grammars.hpp"
#include "support/naive_language.hpp"

namespace derivo::automata {
namespace {

std::set<Word> words_by_triples(const Pda& pda, std::size_t length) {
    Budget budget;
    const ContextFreeGrammar grammar = triple_grammar(pda, limits::rules, budget).grammar;
    const Marking generating = generating_variables(grammar);
    const Marking reachable = reachable_variables(grammar);
    REQUIRE(std::all_of(grammar.rules().begin(), grammar.rules().end(), [&](const Production& rule) {
        return generating.contains(rule.head) && reachable.contains(rule.head);
    }));

    Recogniser recogniser(grammar);
    std::set<Word> words;
    for (const Word& word : testing::all_words(pda.alphabet, length)) {
        if (recogniser.accepts(word, Algorithm::earley, budget)) words.insert(word);
    }
    return words;
}

/// Each rule gets a terminal in front, and loses any other.
ContextFreeGrammar forced_into_greibach_form(const ContextFreeGrammar& grammar) {
    std::vector<Production> rules = grammar.rules();
    for (std::uint32_t i = 0; i < rules.size(); ++i) {
        Form& body = rules[i].body;
        if (body.empty() && rules[i].head == grammar.start()) continue;
        std::erase_if(body, [](Symbol symbol) { return symbol.is_terminal(); });
        body.insert(body.begin(), grammar.terminals()[i % grammar.terminals().size()]);
    }
    return {grammar.vocabulary(), grammar.start(), rules};
}

TEST_CASE("grammar to automaton to grammar keeps the language, and every tree gives a run", "[automata]") {
    for (std::uint32_t seed = 0; seed < testing::automata_seeds(240); ++seed) {
        for (const Construction how :
             {Construction::top_down, Construction::bottom_up, Construction::greibach}) {
            const ContextFreeGrammar any = testing::random_grammar(seed);
            const ContextFreeGrammar grammar =
                how == Construction::greibach ? forced_into_greibach_form(any) : any;
            CAPTURE(seed, how, testing::text_of(grammar));
            const GrammarPda made(grammar, how,
                                  seed % 2 == 0 ? Acceptance::final_state : Acceptance::empty_stack);
            const std::set<Word> language = testing::naive_language(grammar, 3);
            REQUIRE(words_by_triples(made.pda(), 3) == language);
            for (const Word& word : language) {
                Budget budget;
                const Run run = made.run_of(*ParseTrees(grammar, word, budget).tree(0));
                REQUIRE(testing::is_accepting_run(made.pda(), run, word));
            }
        }
    }
}

// A word that a plain search accepts must be derived, and a derived word must have a run that replays.
TEST_CASE("any pushdown automaton has its grammar's language, by either acceptance", "[automata]") {
    std::size_t accepted = 0;
    for (std::uint32_t seed = 0; seed < testing::automata_seeds(400); ++seed) {
        CAPTURE(seed);
        const Pda pda = testing::random_pda(seed);
        const std::set<Word> words = words_by_triples(pda, 3);
        const std::set<Word> found = testing::naive_pda_words(pda, 3, 5);
        REQUIRE(std::includes(words.begin(), words.end(), found.begin(), found.end()));
        const Pda other = with_other_acceptance(pda);
        REQUIRE(other.acceptance != pda.acceptance);
        REQUIRE(words_by_triples(other, 3) == words);

        for (const Word& word : testing::all_words(pda.alphabet, 2)) {
            Budget budget;
            const std::optional<Run> run = accepting_run(pda, word, budget);
            REQUIRE(run.has_value() == words.contains(word));
            if (run) REQUIRE(testing::is_accepting_run(pda, *run, word));
            accepted += run ? 1 : 0;
        }
    }
    CHECK(accepted > 300);
}

TEST_CASE("splitting long pushes keeps the language", "[automata]") {
    for (std::uint32_t seed = 0; seed < testing::automata_seeds(200); ++seed) {
        CAPTURE(seed);
        Budget budget;
        const Pda pda = testing::random_pda(seed);
        const Pda split = simple_form(pda, Pushes::split, budget).pda;
        for (const Pda::Move& move : split.moves) REQUIRE((move.pop.size() == 1 && move.push.size() <= 2));
        REQUIRE(words_by_triples(split, 3) == words_by_triples(pda, 3));
    }
}

TEST_CASE("two moves clash exactly when some configuration allows both", "[automata]") {
    for (std::uint32_t seed = 0; seed < testing::automata_seeds(500); ++seed) {
        const Pda pda = testing::random_pda(seed);
        std::set<Clash> expected;
        for (MoveIndex j = 0; j < pda.moves.size(); ++j) {
            for (MoveIndex i = 0; i < j; ++i) {
                for (std::uint32_t bits = 0; bits < 8; ++bits) {
                    const testing::PdaConfiguration now{pda.moves[i].from, {}, {{bits % 2}, {bits / 2 % 2}}};
                    const auto allows = [&](const Pda::Move& move) {
                        return testing::after_move(now, move) && (!move.read || move.read->index == bits / 4);
                    };
                    if (allows(pda.moves[i]) && allows(pda.moves[j]) && pda.moves[i] != pda.moves[j])
                        expected.insert({i, j});
                }
            }
        }
        Budget budget;
        const std::vector<Clash> clashes = clashes_of(pda, budget);
        REQUIRE(std::set<Clash>(clashes.begin(), clashes.end()) == expected);
    }
}

} // namespace
} // namespace derivo::automata
