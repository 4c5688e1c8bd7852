#include <algorithm>

#include "core/parse/random_cases.hpp"
#include "parse/cyk/cyk_cells.hpp"
#include "parse/cyk/cyk_working.hpp"
#include "transform/chomsky.hpp"

using namespace derivo;
using namespace derivo::testing;

TEST_CASE("parse: every CYK cell and its working are as defined") {
    for (std::uint32_t seed = 0; seed < 800; ++seed) {
        Budget budget;
        const ContextFreeGrammar grammar = chomsky(random_grammar(seed), {}, budget).grammar;
        std::mt19937 random(seed);
        Word word(6);
        for (Terminal& letter : word) letter.index = random() % 2;
        INFO(text_of(grammar) << " on " << text_of(word, grammar.vocabulary()));
        const NaiveParts naive(grammar, word);
        const CykTable table(CykGrammar(grammar), word, budget);

        std::vector<Cell> cells;
        for (std::size_t from = 0; from < word.size(); ++from) {
            for (std::size_t to = from + 1; to <= word.size(); ++to) {
                std::vector<Variable> expected;
                for (const Variable variable : grammar.variables()) {
                    if (naive.derives(variable, from, to)) expected.push_back(variable);
                }
                REQUIRE(table.variables_in({from, to - from}) == expected);

                const CykWorking working = cyk_working(grammar, word, table, {from, to - from});
                REQUIRE(working.splits.size() == to - from - 1);
                std::set<Variable> heads;
                for (const RuleIndex rule : working.all.rules) heads.insert(grammar.rules()[rule].head);
                REQUIRE(std::vector(heads.begin(), heads.end()) == expected);

                const CykSources sources = cyk_sources(grammar, word, table, {from, to - from});
                std::vector<RuleIndex> matching;
                for (const auto& [rule, split] : sources.rules) {
                    matching.push_back(rule);
                    for (std::size_t left = 1; left <= split; ++left) {
                        const std::vector<RuleIndex>& rules = working.splits[left - 1].rules;
                        REQUIRE(std::count(rules.begin(), rules.end(), rule) == (left == split ? 1 : 0));
                    }
                }
                REQUIRE(matching == working.all.rules);
                std::vector<std::size_t> yielding;
                for (std::size_t left = 1; left < to - from; ++left) {
                    if (!working.splits[left - 1].rules.empty()) yielding.push_back(left);
                }
                REQUIRE(sources.splits == yielding);
                REQUIRE(has_bit(table.starts_of_any_variable(to).data(), from) == !expected.empty());
                cells.push_back({from, to - from});
            }
        }
        const CellSets read = cell_sets(table, cells, budget);
        REQUIRE(std::set(read.sets.begin(), read.sets.end()).size() == read.sets.size());
        for (std::size_t index = 0; index < cells.size(); ++index) {
            REQUIRE(read.sets[read.of_cell[index]] == table.variables_in(cells[index]));
        }
    }
}

TEST_CASE("parse: CYK's rows are right across blocks") {
    const ContextFreeGrammar grammar = cfg("S>AB|AX|SS; X>SB; A>a; B>b");
    std::mt19937 random(1);
    std::string text;
    while (text.size() < 400) text += "ab"[random() % 2];
    text = std::string(40, 'a') + text + std::string(40, 'b');
    Budget budget;
    const CykTable table(CykGrammar(grammar), word_of(text, grammar.vocabulary()), budget);

    std::size_t wrong = 0;
    std::size_t longest_balanced = 0;
    for (std::size_t start = 0; start < text.size(); ++start) {
        int depth = 0;
        int lowest = 0;
        for (std::size_t length = 1; start + length <= text.size(); ++length) {
            depth += text[start + length - 1] == 'a' ? 1 : -1;
            lowest = std::min(lowest, depth);
            const bool balanced = depth == 0 && lowest == 0;
            if (balanced) longest_balanced = std::max(longest_balanced, length);
            if (table.derives(grammar.start(), {start, length}) != balanced) ++wrong;
        }
    }
    CHECK(wrong == 0);
    CHECK(longest_balanced > 3 * BitBlock::bits);
}

TEST_CASE("parse: CYK's rows are right where some of them fill up") {
    std::size_t full = 0;
    for (std::uint32_t seed = 0; seed < 12; ++seed) {
        std::mt19937 random(seed);
        std::string rules = "A>a; B>b; C>a|b";
        for (std::uint32_t rule = 0; rule < 5 + seed; ++rule) {
            rules += {';', "ABC"[rule % 3], '>', "ABC"[random() % 3], "ABC"[random() % 3]};
        }
        INFO(rules);
        const ContextFreeGrammar grammar = cfg(rules);
        Word word(140);
        for (Terminal& letter : word) letter.index = random() % 2;
        Budget budget;
        const CykTable table(CykGrammar(grammar), word, budget);

        for (const std::size_t end : {33, 64, 65, 127, 128, 129, 140}) {
            for (std::size_t start = 0; start + 1 < end; ++start) {
                const Cell cell{start, end - start};
                std::set<Variable> heads;
                for (const auto& match : cyk_sources(grammar, word, table, cell).rules)
                    heads.insert(grammar.rules()[match.rule].head);
                REQUIRE(table.variables_in(cell) == std::vector(heads.begin(), heads.end()));
            }
        }
        if (table.variables_in({0, 140}).size() == 3) ++full;
    }
    CHECK(full > 3);
}
