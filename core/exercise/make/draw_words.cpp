// Exercises about a word. Two tables in three accept theirs.
#include <algorithm>
#include <cstdint>
#include <vector>

#include "analysis/nullable.hpp"
#include "exercise/make/draw.hpp"
#include "language/words/word_table.hpp"
#include "parse/cyk/cyk_table.hpp"
#include "parse/earley/textbook_chart.hpp"

namespace derivo::exercise {
namespace {

constexpr int words_for_each_grammar = 8;

bool has_two_letters(const Word& word) {
    return std::any_of(word.begin(), word.end(), [&](Terminal letter) { return letter != word.front(); });
}

Word thrown_word(const ContextFreeGrammar& grammar, std::size_t length, Dice& dice) {
    Word word;
    while (word.size() < length) word.push_back(grammar.terminals()[dice.below(grammar.terminals().size())]);
    return word;
}

/// Some cells are empty, most are not, some have several variables, and the verdict is open until the end.
bool is_lively(const CykTable& table, std::size_t size, std::size_t variables) {
    std::size_t filled = 0;
    std::size_t fullest = 0;
    for (std::size_t length = 2; length <= size; ++length) {
        const std::size_t before = filled;
        for (std::size_t start = 0; start + length <= size; ++start) {
            const std::size_t count = table.variables_in({start, length}).size();
            filled += count > 0 ? 1 : 0;
            fullest = std::max(fullest, count);
        }
        if (filled == before && length < size) return false;
    }
    const std::size_t cells = size * (size - 1) / 2;
    return 2 * filled >= cells && filled < cells && fullest >= 2 && fullest < variables;
}

} // namespace

Drawn draw_cyk(const Draw& draw) {
    const auto grammar = draw.tidy_grammar({3, 2, 6, "VV|VV|t"}, {4, 2, 8, "VV|VV|t"}, {4, 2, 10, "VV|VV|t"});
    if (!grammar) return std::nullopt;
    const CykGrammar indexed(*grammar);
    for (int tried = 0; tried < words_for_each_grammar; ++tried) {
        const Word word = thrown_word(*grammar, draw.by_level(4, 5, 6), draw.dice);
        const CykTable table(indexed, word, draw.budget);
        if (table.accepted() == (draw.lot < 8) && has_two_letters(word) &&
            is_lively(table, word.size(), grammar->variables().size()))
            return draw.on(*grammar, word);
    }
    return std::nullopt;
}

Drawn draw_earley(const Draw& draw) {
    const auto grammar = draw.tidy_grammar({2, 2, 3, "t|t|tV|Vt|VV|tVt"}, {2, 2, 4, "t|t|tV|Vt|VV|tVt|VtV"},
                                           {3, 2, 5, "|t|tV|Vt|VV|tVt|VtV"});
    if (!grammar || nullable_variables(*grammar).rounds.empty() != draw.by_level(true, true, false))
        return std::nullopt;
    for (int tried = 0; tried < words_for_each_grammar; ++tried) {
        const Word word = thrown_word(*grammar, draw.by_level(3, 4, 4), draw.dice);
        const TextbookChart chart = textbook_chart(*grammar, word, draw.budget);
        std::size_t items = 0;
        for (const std::vector<EarleyItem>& set : chart.sets) items += set.size();
        const std::size_t least = draw.by_level(10, 18, 26);
        if (chart.accepted == (draw.lot < 8) && has_two_letters(word) && !chart.sets.back().empty() &&
            items >= least && items <= least + 7)
            return draw.on(*grammar, word);
    }
    return std::nullopt;
}

/// The word comes from a random leftmost derivation, which at some point has two variables to choose from.
Drawn draw_derivation(const Draw& draw) {
    const auto grammar = draw.tidy_grammar({2, 2, 4, "t|t|tV|VV|tVt|VtV"}, {3, 2, 6, "t|t|tV|Vt|VV|tVV|VtV"},
                                           {3, 2, 7, "|t|tV|Vt|VV|tVV|VtV|tVtV"});
    if (!grammar) return std::nullopt;
    const std::size_t least = draw.by_level(4, 6, 8);
    Form pending{grammar->start()};
    Word word;
    std::size_t steps = 0;
    bool branches = false;
    while (!pending.empty() && steps <= least + 2) {
        const Symbol next = pending.back();
        pending.pop_back();
        if (next.is_terminal()) {
            word.push_back(next.terminal());
            continue;
        }
        branches = branches || !is_word(pending);
        const std::vector<RuleIndex>& rules = grammar->rules_of(next.variable());
        const Form& body = grammar->rules()[rules[draw.dice.below(rules.size())]].body;
        pending.insert(pending.end(), body.rbegin(), body.rend());
        ++steps;
    }
    const bool fits =
        steps >= least && steps <= least + 2 && word.size() >= least && word.size() <= least + 2;
    if (!fits || !branches || !has_two_letters(word)) return std::nullopt;
    Exercise exercise = draw.on(*grammar, word);
    exercise.order = draw.lot < 6 ? DerivationOrder::leftmost : DerivationOrder::rightmost;
    return exercise;
}

/// The harder it is, the longer the shortest word with two trees.
Drawn draw_ambiguous(const Draw& draw) {
    const auto grammar = draw.tidy_grammar({2, 2, 4, "t|t|tV|Vt|VV|VtV"}, {2, 2, 4, "t|tt|tV|Vt|tVt|tVV|VtV"},
                                           {3, 2, 6, "t|tt|tV|Vt|tVt|tVV|VVt"});
    if (!grammar) return std::nullopt;
    const std::uint64_t least = draw.by_level(3, 5, 6);
    WordTable table(binary_grammar(*grammar, draw.budget));
    for (std::uint64_t length = 1; length <= least + 1 && table.reach(length, draw.budget); ++length) {
        if (table.ambiguous_word(length)) return length >= least ? Drawn(draw.on(*grammar)) : std::nullopt;
    }
    return std::nullopt;
}

} // namespace derivo::exercise
