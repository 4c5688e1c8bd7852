#include <algorithm>
#include <random>

#include "notation/read.hpp"
#include "notation/write/write.hpp"
#include "support/catch.hpp"
#include "support/grammars.hpp"

namespace derivo {
namespace {

using NameList = std::vector<std::string>;

NameList awkward_names() {
    return {"S",
            "A",
            "S0",
            "S'",
            "X1",
            "X12",
            "X_1",
            "X₁",
            "AB",
            "V",
            "G",
            "P",
            "Σ",
            "a",
            "b",
            "ab",
            "e",
            "0",
            "1",
            "11",
            "id",
            "if",
            "eps",
            "empty",
            "start",
            "λ",
            "ε",
            "|",
            "#",
            "$",
            "->",
            "→",
            "::=",
            "=",
            ":",
            ",",
            ";",
            ".",
            "...",
            "/",
            "//",
            "/*",
            "<",
            ">",
            "<a>",
            "{",
            "}",
            "(",
            ")",
            "-",
            "'",
            "\"",
            "“",
            "\\",
            "\\n",
            "\\lambda",
            "\\u{41}",
            " ",
            "a b",
            " a",
            "it's",
            "\n",
            "\r",
            "\t",
            "\u200B",
            "\u2028",
            "\uFEFF",
            "\uFFFD",
            "número",
            "𝑎",
            "🙂",
            "∅",
            std::string(1, '\0')};
}

/// Any type of grammar over some of the names, with unused symbols and perhaps no rules.
Grammar grammar_named_from(const NameList& variables, const NameList& terminals, std::mt19937& random) {
    const auto pick = [&](const auto& items) { return items[random() % items.size()]; };
    Vocabulary vocabulary;
    Form symbols;
    for (auto count = 1 + random() % 3; count > 0; --count)
        symbols.emplace_back(vocabulary.add_variable(pick(variables)));
    for (auto count = random() % 4; count > 0; --count) {
        const std::string name = pick(terminals);
        if (!vocabulary.find(name)) symbols.emplace_back(vocabulary.add_terminal(name));
    }
    std::vector<Rule> rules(random() % 6);
    for (Rule& rule : rules) {
        rule.left = {random() % 10 == 0 ? pick(symbols) : Symbol(pick(vocabulary.variables()))};
        if (random() % 8 == 0) rule.left.push_back(pick(symbols));
        for (auto count = random() % 4; count > 0; --count) rule.right.push_back(pick(symbols));
    }
    const Variable start = pick(vocabulary.variables());
    const Grammar grammar(std::move(vocabulary), start, std::move(rules));
    return random() % 2 == 0 ? grammar : without_unused_symbols(grammar);
}

/// The start, the sorted variables, the sorted terminals, and then each side of each rule.
std::vector<NameList> by_name(const Grammar& grammar) {
    const auto names = [&](const auto& symbols) {
        NameList list;
        for (const Symbol symbol : symbols) list.push_back(grammar.vocabulary().name(symbol));
        return list;
    };
    std::vector<NameList> parts{names(Form{grammar.start()}), names(grammar.vocabulary().variables()),
                                names(grammar.vocabulary().terminals())};
    for (NameList& part : parts) std::sort(part.begin(), part.end());
    for (const Rule& rule : grammar.rules()) {
        parts.push_back(names(rule.left));
        parts.push_back(names(rule.right));
    }
    return parts;
}

void check_round_trips(const NameList& variables, const NameList& terminals) {
    const std::vector<notation::WriteOptions> settings{{{}, "→", "λ"}, {{}, "->", "ε"}, {{}, "::=", "λ"}};
    for (std::uint32_t seed = 0; seed < 1000; ++seed) {
        std::mt19937 random(seed);
        const Grammar grammar = grammar_named_from(variables, terminals, random);
        const std::string text = notation::write(grammar, settings[seed % settings.size()]).text;
        CAPTURE(seed, text);
        const notation::Reading reading = notation::read(text);
        REQUIRE((reading.grammar ? by_name(*reading.grammar) : std::vector<NameList>{}) == by_name(grammar));
        for (const auto& diagnostic : reading.diagnostics)
            REQUIRE(diagnostic.severity == notation::Severity::note);
    }
}

} // namespace

TEST_CASE("notation: written text reads back, whatever the names") {
    check_round_trips(awkward_names(), awkward_names());
}

TEST_CASE("notation: written text reads back, whatever the terminals") {
    check_round_trips({"S", "A", "B"}, awkward_names());
}

TEST_CASE("notation: written text reads back with the names that transformations make") {
    check_round_trips({"S", "S0", "S'", "X", "X1", "X12", "Z"}, {"0", "1", "2", "i", "d", "id"});
}

TEST_CASE("notation: ordinary grammars are written as in a textbook") {
    CHECK(notation::write(testing::general("S>aSb|")).text == "S → aSb | λ");
    CHECK(notation::write(testing::general("S>aB; B>b; S>c; aB>Ba")).text == "S → aB\nB → b\nS → c\naB → Ba");
}

TEST_CASE("notation: any jumble gives a grammar or an error, with its tokens in order") {
    NameList pieces = awkward_names();
    pieces.insert(pieces.end(), {"\xFF", "V = {", "G = (", "*/", "_{", "\n ", "\n| "});
    pieces.insert(pieces.end(), 12, "\nS -> ");
    pieces.insert(pieces.end(), 12, " ");
    for (std::uint32_t seed = 0; seed < 4000; ++seed) {
        std::mt19937 random(seed);
        std::string text;
        for (auto count = random() % 14; count > 0; --count) text += pieces[random() % pieces.size()];
        CAPTURE(seed, text);
        const notation::Reading reading = notation::read(text);
        const bool has_error =
            std::any_of(reading.diagnostics.begin(), reading.diagnostics.end(),
                        [](const auto& one) { return one.severity == notation::Severity::error; });
        REQUIRE(reading.grammar.has_value() != has_error);
        REQUIRE(std::is_sorted(
            reading.tokens.begin(), reading.tokens.end(),
            [](const auto& later, const auto& earlier) { return later.span.from < earlier.span.to; }));
    }
}

} // namespace derivo
