#include "parse/parse_trees.hpp"

#include <algorithm>

#include "core/parse/random_cases.hpp"
#include "parse/forest/part_names.hpp"

using namespace derivo;
using namespace derivo::testing;

namespace {

bool derives_leftmost(const ContextFreeGrammar& grammar, const ParseTree& tree, const Word& word) {
    Form form{grammar.start()};
    for (const RuleIndex rule : tree.rules) {
        const auto& [head, body] = grammar.rules()[rule];
        const auto first = std::find_if(form.begin(), form.end(), [](Symbol s) { return s.is_variable(); });
        if (first == form.end() || *first != head) return false;
        form.insert(form.erase(first), body.begin(), body.end());
    }
    return form == Form(word.begin(), word.end());
}

/// Each rule has the next one's head in its body, among symbols that derive λ.
bool is_cycle(const ContextFreeGrammar& grammar, const std::vector<RuleIndex>& cycle) {
    const NaiveParts empty(grammar, {});
    for (std::size_t i = 0; i < cycle.size(); ++i) {
        Form body = grammar.rules()[cycle[i]].body;
        const auto next =
            std::find(body.begin(), body.end(), grammar.rules()[cycle[(i + 1) % cycle.size()]].head);
        if (next == body.end()) return false;
        body.erase(next);
        if (!std::all_of(body.begin(), body.end(), [&](Symbol s) { return empty.derives(s, 0, 0); }))
            return false;
    }
    return !cycle.empty();
}

/// The first trees, each checked to be valid and new.
std::vector<std::vector<RuleIndex>> first_trees(ParseTrees& trees, std::size_t most,
                                                const ContextFreeGrammar& grammar, const Word& word) {
    std::vector<std::vector<RuleIndex>> found;
    while (found.size() < most) {
        const std::optional<ParseTree> tree = trees.tree(found.size());
        if (!tree) break;
        REQUIRE(derives_leftmost(grammar, *tree, word));
        found.push_back(tree->rules);
    }
    REQUIRE(std::set(found.begin(), found.end()).size() == found.size());
    return found;
}

} // namespace

TEST_CASE("parse: trees are counted exactly, and are valid, distinct and complete") {
    std::size_t ambiguous = 0;
    for_random_cases(
        3000, 6, [&](const ContextFreeGrammar& grammar, const Word& word, const NaiveParts& naive) {
            Budget budget;
            ParseTrees trees(grammar, word, budget);
            const std::optional<TreeCount> count = trees.count();
            const std::optional<std::uint64_t> expected = naive.count();
            REQUIRE(count.has_value() == expected.has_value());
            if (!count || !expected) return;

            REQUIRE(count->str() == std::to_string(*expected));
            REQUIRE(trees.cycle().empty());
            REQUIRE(!trees.tree(*count));
            const auto found = first_trees(trees, 100, grammar, word);
            REQUIRE(found.size() == std::min<std::uint64_t>(*expected, 100));
            REQUIRE(std::is_sorted(found.begin(), found.end(), [](auto& a, auto& b) { return a[0] < b[0]; }));
            if (*expected > 1) ++ambiguous;
        });
    CHECK(ambiguous > 300);
}

TEST_CASE("parse: infinitely many trees have a cycle, and come smallest first with none left out") {
    std::size_t infinite = 0;
    for_random_cases(1500, 3,
                     [&](const ContextFreeGrammar& grammar, const Word& word, const NaiveParts& naive) {
                         Budget budget;
                         ParseTrees trees(grammar, word, budget);
                         if (trees.count()) return;
                         ++infinite;
                         REQUIRE(is_cycle(grammar, trees.cycle()));
                         const auto found = first_trees(trees, 12, grammar, word);
                         REQUIRE(found.size() == 12);
                         REQUIRE(std::is_sorted(found.begin(), found.end(),
                                                [](auto& a, auto& b) { return a.size() < b.size(); }));

                         const std::size_t most_rules = std::min<std::size_t>(found.back().size() - 1, 9);
                         std::set small(found.begin(), found.end());
                         std::erase_if(small, [&](const auto& rules) { return rules.size() > most_rules; });
                         REQUIRE(small == naive.trees(most_rules));
                     });
    CHECK(infinite > 300);
}

TEST_CASE("parse: trees are rebuilt through Leo chains that merge, nest and end in λ") {
    for (const char* rules : {"S>aS|aaS|b", "S>AS|A; A>a|aa|bA", "S>aA|a; A>bS|S|", "S>AA; A>aA|bA|",
                              "S>aS|aSb|", "S>aA; A>aB|aC|b; B>A; C>bA|a"}) {
        const ContextFreeGrammar grammar = cfg(rules);
        for (const Word& word : all_words(grammar.vocabulary(), 7)) {
            INFO(rules << " on " << text_of(word, grammar.vocabulary()));
            Budget budget;
            ParseTrees trees(grammar, word, budget);
            REQUIRE(first_trees(trees, 1000, grammar, word).size() == NaiveParts(grammar, word).count());
        }
    }
}

TEST_CASE("parse: deep trees take linear work") {
    for (const char* rules : {"S>aS|c", "S>Sa|Sc|a", "S>AS|A; A>a|c", "S>aS|aSb|c", "S>aS|c|S"}) {
        INFO(rules);
        const ContextFreeGrammar grammar = cfg(rules);
        const Word word = word_of(std::string(30'000, 'a') + "c", grammar.vocabulary());
        Budget budget(2000 * word.size());
        const std::vector<TreeNode> nodes =
            nodes_of(ParseTrees(grammar, word, budget).tree(0).value_or(ParseTree{{0}}), grammar);
        CHECK(nodes.size() >= 2 * word.size());
        CHECK(nodes[0].to == word.size());
    }
}

TEST_CASE("parse: parts of a word have the same name just when they are spelled alike") {
    std::mt19937 random(1);
    for (std::uint32_t length = 0; length <= 40; ++length) {
        Word word(length);
        for (Terminal& letter : word) letter.index = random() % 5 == 0 ? 1 : 0;
        const PartNames names(word);
        std::set<Word> spellings;
        std::set<PartNames::Name> given;
        std::set<std::pair<Word, PartNames::Name>> both;
        for (std::uint32_t to = 0; to <= length; ++to) {
            for (std::uint32_t from = 0; from <= to; ++from) {
                const Word part(word.begin() + from, word.begin() + to);
                spellings.insert(part);
                given.insert(names.of(from, to));
                both.emplace(part, names.of(from, to));
            }
        }
        REQUIRE(spellings.size() == both.size());
        REQUIRE(given.size() == both.size());
    }
}

TEST_CASE("parse: a word that repeats itself is counted in less work than it is parsed") {
    const ContextFreeGrammar grammar = cfg("S>SS|a");
    Budget budget;
    ParseTrees trees(grammar, Word(200, Terminal{0}), budget);
    const std::uint64_t to_parse = budget.spent();
    TreeCount catalan = 1;
    for (unsigned n = 0; n < 199; ++n) catalan = catalan * (4 * n + 2) / (n + 2);
    CHECK(trees.count() == catalan);
    CHECK(budget.spent() < 2 * to_parse);
}
