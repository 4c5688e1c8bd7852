#include <algorithm>
#include <map>
#include <random>
#include <set>

#include "parse/ll/ll_parser.hpp"
#include "parse/lr/lr_parser.hpp"
#include "parse/lr/lr_table.hpp"
#include "parse/parse_trees.hpp"
#include "parse/predictive.hpp"
#include "parse/recogniser.hpp"
#include "parse/tables/conflict_prefix.hpp"
#include "support/catch.hpp"
#include "support/grammars.hpp"

using namespace derivo;
using namespace derivo::testing;

namespace {

constexpr std::uint32_t table_seeds = 1000;

std::string classes_text(std::string_view rules) {
    Budget budget;
    const auto [ll1, lr0, slr1, lalr1, lr1] = grammar_classes(cfg(rules), budget);
    return std::string(ll1.value() ? "LL " : "") + (lr0.value() ? "LR0 " : "") +
           (slr1.value() ? "SLR " : "") + (lalr1.value() ? "LALR " : "") + (lr1.value() ? "LR1" : "");
}

/// Odd seeds are rich in λ rules and useless symbols. Even ones have more terminals, so fewer conflicts.
ContextFreeGrammar table_test_grammar(std::uint32_t seed) {
    if (seed % 2 == 1) return random_grammar(seed);
    std::mt19937 random(seed);
    std::string rules;
    for (const char head : std::string_view("SSAABB")) {
        rules += std::string(rules.empty() ? "" : "; ") + head + ">";
        for (auto length = random() % 4; length > 0; --length) rules += "SABABaabb"[random() % 9];
    }
    return cfg(rules);
}

bool has_lr_conflict(const LrAutomaton& automaton) {
    return std::any_of(automaton.states.begin(), automaton.states.end(),
                       [&](const LrState& state) { return lr_conflicts(automaton, state).any(); });
}

/// Whatever a trace decides is right, and without conflicts it always decides.
void check_table_trace(const TableTrace& trace, bool conflicts, bool in_language) {
    const TableTrace::Action last = trace.steps.back().action;
    if (conflicts && (last == TableTrace::Action::conflict || last == TableTrace::Action::loop)) return;
    REQUIRE(last == (in_language ? TableTrace::Action::accept : TableTrace::Action::error));
}

} // namespace

TEST_CASE("tables: grammars that separate the classes", "[tables]") {
    CHECK(classes_text("S>aSb|c") == "LL LR0 SLR LALR LR1");
    CHECK(classes_text("S>Sa|b") == "LR0 SLR LALR LR1");
    CHECK(classes_text("E>E+T|T; T>T*F|F; F>(E)|i") == "SLR LALR LR1");
    CHECK(classes_text("S>L=R|R; L>*R|i; R>L") == "LALR LR1");
    CHECK(classes_text("S>aAd|bBd|aBe|bAe; A>c; B>c") == "LR1");
    CHECK(classes_text("S>AaAb|BbBa; A>; B>") == "LL LALR LR1");
    CHECK(classes_text("S>(X|E]|F); X>E)|F]; E>A; F>A; A>") == "LL LR1");
    CHECK(classes_text("S>aSa|bSb|").empty());
    CHECK(classes_text("S>S|a").empty());
    CHECK(classes_text("S>AS; A>") == "LL LR0 SLR LALR LR1");
    CHECK(classes_text("S>a|aB; B>BB; C>CC|c") == "LL LR0 SLR LALR LR1");
}

TEST_CASE("tables: each accepts just what Earley accepts", "[tables]") {
    std::map<Determinism, int> seen;
    for (std::uint32_t seed = 0; seed < table_seeds; ++seed) {
        const ContextFreeGrammar grammar = table_test_grammar(seed);
        INFO(text_of(grammar));
        Budget budget;
        const TableGrammar tables = table_grammar(grammar, budget);
        const LlTable ll(tables, budget);
        std::vector<LrAutomaton> automata;
        std::vector<bool> conflicts;
        for (const LrMethod method : {LrMethod::lr0, LrMethod::slr1, LrMethod::lalr1, LrMethod::lr1}) {
            automata.push_back(lr_automaton(tables, method, budget));
            conflicts.push_back(has_lr_conflict(automata.back()));
        }
        const GrammarClasses classes = grammar_classes(grammar, budget);
        REQUIRE(conflicts ==
                std::vector<bool>{!*classes.lr0, !*classes.slr1, !*classes.lalr1, !*classes.lr1});
        const Determinism proof = determinism(grammar, budget);
        REQUIRE((proof == Determinism::neither) == conflicts.back());
        ++seen[proof];

        Recogniser recogniser(grammar);
        for (const Word& word : all_words(grammar.vocabulary(), 4)) {
            const bool in_language = recogniser.accepts(word, Algorithm::earley, budget);
            check_table_trace(ll_trace(ll, word, budget), ll.conflict_count() > 0, in_language);
            for (std::size_t method = 0; method < automata.size(); ++method) {
                check_table_trace(lr_trace(automata[method], word, budget), conflicts[method], in_language);
            }
            if (in_language && proof != Determinism::neither) {
                REQUIRE_FALSE(ParseTrees(grammar, word, budget).tree(1).has_value());
            }
        }
    }
    CHECK(seen[Determinism::ll1] > 100);
    CHECK(seen[Determinism::lr1] > 50);
}

TEST_CASE("tables: LALR(1) is LR(1) with equal cores merged", "[tables]") {
    for (std::uint32_t seed = 0; seed < table_seeds / 2; ++seed) {
        Budget budget;
        const TableGrammar tables = table_grammar(table_test_grammar(seed), budget);
        const auto merged = [&](LrMethod method) {
            std::map<std::vector<std::uint32_t>, std::set<std::vector<std::uint32_t>>> cores;
            for (const LrState& state : lr_automaton(tables, method, budget).states) {
                std::vector<std::uint32_t> core;
                for (const LrItem& item : state.kernel) core.insert(core.end(), {item.rule, item.dot});
                for (const LrItem& item : state.kernel) {
                    for (const Lookahead next : members_of(item.lookaheads))
                        cores[core].insert({item.rule, item.dot, next});
                }
            }
            return cores;
        };
        REQUIRE(merged(LrMethod::lalr1) == merged(LrMethod::lr1));
    }
}

TEST_CASE("tables: a conflict's prefix reaches it", "[tables]") {
    for (std::uint32_t seed = 0; seed < table_seeds / 4; ++seed) {
        const ContextFreeGrammar grammar = table_test_grammar(seed);
        INFO(text_of(grammar));
        Budget budget;
        const TableGrammar tables = table_grammar(grammar, budget);
        const Recogniser recogniser(grammar);
        const auto can_come_next = [&](Word word, Lookahead next) {
            if (next == end_of_input(grammar)) return !recogniser.rejection(word, budget);
            word.push_back(Terminal{next});
            const auto rejection = recogniser.rejection(word, budget);
            return !rejection || rejection->position == word.size();
        };

        const LlTable ll(tables, budget);
        for (const Variable variable : grammar.variables()) {
            for (const Lookahead next : members_of(ll.conflicts(variable))) {
                REQUIRE(can_come_next(ll_prefix(ll, variable, next, budget).input.value(), next));
            }
        }
        for (const LrMethod method : {LrMethod::lr0, LrMethod::slr1, LrMethod::lalr1, LrMethod::lr1}) {
            const LrAutomaton automaton = lr_automaton(tables, method, budget);
            for (LrStateId state = 0; state < automaton.states.size(); ++state) {
                for (const Lookahead next : members_of(lr_conflicts(automaton, automaton.states[state]))) {
                    const auto [stack, input] = lr_prefix(automaton, state, next, budget);
                    LrStateId reached = 0;
                    for (const Symbol symbol : stack)
                        reached = automaton.states[reached].after(symbol).value();
                    REQUIRE(reached == state);
                    if (method >= LrMethod::lalr1) REQUIRE(can_come_next(input.value(), next));
                }
            }
        }
    }
}

TEST_CASE("tables: endless reductions stop, and so does a spent budget", "[tables]") {
    const ContextFreeGrammar grammar = cfg("S>ASb|c; A>");
    Budget budget;
    const TableGrammar tables = table_grammar(grammar, budget);
    const TableTrace trace =
        lr_trace(lr_automaton(tables, LrMethod::lr0, budget), word_of("b", grammar.vocabulary()), budget);
    CHECK(trace.steps.back().action == TableTrace::Action::loop);

    Budget little(50);
    CHECK(determinism(grammar, little) == Determinism::unknown);
}
