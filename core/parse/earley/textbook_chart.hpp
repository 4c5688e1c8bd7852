// Earley's algorithm as it is done by hand. Set j holds (A → α•β, i) when S ⇒* w[0, i) A γ and
// α ⇒* w[i, j). Each set begins with what scanning gave it; then its items are taken in turn, to predict
// or complete, until nothing is new. O(n³) at worst, and O(n²) items.
#pragma once

#include <vector>

#include "grammar/budget.hpp"
#include "grammar/grammar.hpp"
#include "parse/parse_tree.hpp"

namespace derivo {

namespace limits {
inline constexpr Limit shown_items{300'000, "too-many-items"_code};
}

struct ItemPlace {
    std::uint32_t set;
    std::uint32_t index;
};

struct EarleyItem {
    enum class Operation { start, predict, scan, complete };

    RuleIndex rule;
    std::uint32_t dot;
    std::uint32_t origin;
    Operation operation;
    /// The items that first made it. For `complete`: the waiting item, then the finished one.
    std::vector<ItemPlace> sources;
    bool in_tree = false;
};

struct TextbookChart {
    /// One for each position from 0 to the word's length.
    std::vector<std::vector<EarleyItem>> sets;
    bool accepted = false;
};

[[nodiscard]] TextbookChart textbook_chart(const ContextFreeGrammar& grammar, const Word& word,
                                           Budget& budget);

/// Sets `in_tree` on the items that a tree of the word passes through.
void mark_tree(TextbookChart& chart, const ParseTree& tree, const ContextFreeGrammar& grammar);

} // namespace derivo
