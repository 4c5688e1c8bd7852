#include "parse/split.hpp"

#include <random>
#include <set>

#include "support/catch.hpp"

using namespace derivo;

namespace {

/// As "a|b|?c", with a final "!" if ambiguous.
std::string cut_with(const std::vector<std::string>& terminals, const std::string& text) {
    Vocabulary vocabulary;
    for (const std::string& name : terminals) vocabulary.add_terminal(name);
    Budget budget;
    const SplitWord split = WordSplitter(vocabulary).split(text, budget);
    std::string shown;
    for (const auto& [terminal, from, to] : split.tokens) {
        shown += shown.empty() ? "" : "|";
        shown += terminal ? vocabulary.name(*terminal) : "?" + text.substr(from, to - from);
    }
    return split.ambiguous ? shown + "!" : shown;
}

/// Longest first match first.
// NOLINTNEXTLINE(misc-no-recursion)
std::vector<std::string> every_cut(const std::set<std::string>& terminals, const std::string& text) {
    std::vector<std::string> cuts;
    if (terminals.contains(text)) cuts.push_back(text);
    for (std::size_t length = text.size(); length-- > 1;) {
        if (!terminals.contains(text.substr(0, length))) continue;
        for (const std::string& rest : every_cut(terminals, text.substr(length))) {
            cuts.push_back(text.substr(0, length) + "|" + rest);
        }
    }
    return cuts;
}

} // namespace

TEST_CASE("parse: words are split by the grammar's terminals") {
    CHECK(cut_with({"id", "+"}, "id+id") == "id|+|id");
    CHECK(cut_with({"ab", "a", "bc"}, "abc") == "a|bc");
    CHECK(cut_with({"a", "aa"}, "aaa") == "aa|a!");
    CHECK(cut_with({"a", "aa"}, " a\ta\u00A0a\n") == "a|a|a");
    CHECK(cut_with({"end if", "x"}, "x end if x") == "x|end if|x");
    CHECK(cut_with({"a", " "}, "a a") == "a| |a");
    CHECK(cut_with({"if", "then", "x"}, "if x thn x") == "if|x|?thn|x");
    CHECK(cut_with({"é"}, "éè è") == "é|?è|?è");
}

TEST_CASE("parse: the empty word has several spellings") {
    for (const char* text : {"", "  ", "λ", " ε "}) CHECK(cut_with({"a"}, text).empty());
    CHECK(cut_with({"λ"}, "λ") == "λ");
    CHECK(cut_with({"a"}, "aλ") == "a|?λ");
}

TEST_CASE("parse: a split is the first of all splits, longest match first") {
    std::mt19937 random(1);
    const auto random_text = [&](std::size_t longest) {
        std::string text(1 + random() % longest, 'a');
        for (char& letter : text) letter = "ab"[random() % 2];
        return text;
    };
    for (int round = 0; round < 5000; ++round) {
        const std::set terminals{random_text(2), random_text(2), random_text(3), random_text(3)};
        const std::string text = random_text(8);
        const std::vector<std::string> cuts = every_cut(terminals, text);
        const std::string found = cut_with({terminals.begin(), terminals.end()}, text);
        if (cuts.empty()) {
            REQUIRE(found.find('?') != std::string::npos);
        } else {
            REQUIRE(found == cuts[0] + (cuts.size() > 1 ? "!" : ""));
        }
    }
}

TEST_CASE("parse: the quick split of single bytes gives up where the full one might differ") {
    Vocabulary vocabulary;
    const Terminal a = vocabulary.add_terminal("a");
    const Terminal b = vocabulary.add_terminal("b");
    CHECK(WordSplitter(vocabulary).split_into_bytes("abb") == Word{a, b, b});
    for (const char* text : {"a b", "λ", "ac"}) CHECK(!WordSplitter(vocabulary).split_into_bytes(text));

    const Terminal abb = vocabulary.add_terminal("abb");
    const WordSplitter splitter(vocabulary);
    CHECK(!splitter.split_into_bytes("abb"));
    CHECK(splitter.terminal_named("abb") == abb);
    for (const char* name : {"", "ab", "abba", "ca"}) CHECK(!splitter.terminal_named(name));
}
