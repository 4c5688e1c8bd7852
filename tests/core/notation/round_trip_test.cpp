#include <algorithm>
#include <random>

#include "grammar/refusal.hpp"
#include "notation/read.hpp"
#include "notation/write/write.hpp"
#include "support/catch.hpp"
#include "support/grammars.hpp"

namespace derivo {
namespace {

using NameList = std::vector<std::string>;

// clang-format off
NameList awkward_names() {
    return {"S", "A", "S0", "S'", "X1", "X12", "X_1", "X₁", "AB", "V", "G", "P", "Σ", "a", "b", "ab", "e",
            "0", "1", "11", "id", "if", "eps", "empty", "start", "λ", "ε", "|", "#", "$", "->", "→", "::=",
            "=", ":", ",", ";", ".", "...", "/", "//", "/*", "<", ">", "<a>", "{", "}", "(", ")", "-", "'",
            "\"", "“", "\\", "\\n", "\\lambda", "\\u{41}", " ", "a b", " a", "it's", "\n", "\r", "\t",
            "\u200B", "\u2028", "\uFEFF", "\uFFFD", "número", "𝑎", "🙂", "∅", "%", "_", "&", "^", "~", "`",
            "*", "[", "]", "--", "-->", "''", "α", "Ñ", "e\u0301", "aSb", "br", "a_b", "a-z", "%%", "&lt;",
            "(*", "à", "NUM", "a\\", "Rules", "×", std::string(1, '\0')};
}
// clang-format on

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

/// The start, the sorted variables, the sorted terminals, and then each rule, under the old names.
std::vector<NameList> by_name(const Grammar& grammar, const std::vector<notation::Renaming>& renamings,
                              bool sort_rules) {
    const auto names = [&](const auto& symbols) {
        NameList list;
        for (const Symbol symbol : symbols) {
            const std::string& name = grammar.vocabulary().name(symbol);
            const auto renaming = std::find_if(renamings.begin(), renamings.end(),
                                               [&](const auto& one) { return one.to == name; });
            list.push_back(renaming == renamings.end() ? name : renaming->from);
        }
        return list;
    };
    std::vector<NameList> parts{names(Form{grammar.start()}), names(grammar.vocabulary().variables()),
                                names(grammar.vocabulary().terminals())};
    for (NameList& part : parts) std::sort(part.begin(), part.end());
    for (const Rule& rule : grammar.rules()) {
        NameList& both = parts.emplace_back(names(rule.left));
        both.emplace_back();
        for (const std::string& name : names(rule.right)) both.push_back(name);
    }
    if (sort_rules) std::sort(parts.begin() + 3, parts.end());
    return parts;
}

/// Whether the format has a way to write it.
bool can_hold(notation::Format format, const Grammar& grammar) {
    const std::vector<Rule>& rules = grammar.rules();
    const auto has_rule = [&](Symbol symbol) {
        return std::any_of(rules.begin(), rules.end(),
                           [&](const Rule& rule) { return rule.left == Form{symbol}; });
    };
    if (format <= notation::Format::latex) return true;
    if (format == notation::Format::jflap) return has_rule(grammar.start());
    if (rules.empty() || !std::all_of(rules.begin(), rules.end(), is_context_free)) return false;
    return format == notation::Format::nltk ||
           (has_rule(grammar.start()) && std::all_of(rules.begin(), rules.end(), [&](const Rule& rule) {
                return std::all_of(rule.right.begin(), rule.right.end(),
                                   [&](Symbol one) { return one.is_terminal() || has_rule(one); });
            }));
}

void check_round_trips(const NameList& variables, const NameList& terminals) {
    const auto format = static_cast<notation::Format>(GENERATE(range(0, 6)));
    const std::vector<notation::WriteOptions> settings{
        {format, "→", "λ"}, {format, "->", "ε"}, {format, "::=", "λ"}};
    for (std::uint32_t seed = 0; seed < 200; ++seed) {
        std::mt19937 random(seed);
        const Grammar grammar = grammar_named_from(variables, terminals, random);
        CAPTURE(format, seed);
        if (!can_hold(format, grammar)) {
            REQUIRE_THROWS_AS(notation::write(grammar, {format}), Refusal);
            continue;
        }
        const notation::Written written = notation::write(grammar, settings[seed % settings.size()]);
        CAPTURE(written.text);
        const auto announces = [&](Code note) {
            return std::count(written.notes.begin(), written.notes.end(), note) > 0;
        };
        const bool is_reordered = announces("start-rules-moved-first"_code);
        const notation::Reading reading = notation::read(written.text);
        REQUIRE(reading.grammar);
        REQUIRE(by_name(*reading.grammar, written.renamings, is_reordered) ==
                by_name(announces("unused-symbols-left-out"_code) ? without_unused_symbols(grammar) : grammar,
                        {}, is_reordered));
        for (const auto& diagnostic : reading.diagnostics) {
            // NLTK has no way to say that a variable is meant to have no rules.
            CAPTURE(diagnostic.code.text);
            if (format <= notation::Format::latex) REQUIRE(diagnostic.severity == notation::Severity::note);
        }
    }
}

} // namespace

TEST_CASE("notation: every format reads back, whatever the names", "[notation]") {
    check_round_trips(awkward_names(), awkward_names());
}

TEST_CASE("notation: every format reads back, whatever the terminals", "[notation]") {
    check_round_trips({"S", "A", "B"}, awkward_names());
}

TEST_CASE("notation: every format reads back with the names that transformations make", "[notation]") {
    check_round_trips({"S", "S0", "S'", "X", "X1", "X12", "Z"}, {"0", "1", "2", "i", "d", "id"});
}

TEST_CASE("notation: ordinary grammars are written as in a textbook", "[notation]") {
    CHECK(notation::write(testing::general("S>aSb|")).text == "S → aSb | λ");
    CHECK(notation::write(testing::general("S>aB; B>b; S>c; aB>Ba")).text == "S → aB\nB → b\nS → c\naB → Ba");
}

TEST_CASE("notation: any jumble gives a grammar or an error, with its tokens in order", "[notation]") {
    NameList pieces = awkward_names();
    pieces.insert(pieces.end(), {"\xFF", "V = {", "G = (", "*/", "_{", "\n ", "\n| ", "\\to ", "\\text{",
                                 "\n%%\n", "P = {", "..", "(", ")", "**"});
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
