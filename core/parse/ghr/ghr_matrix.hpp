// Graham–Harrison–Ruzzo: Earley's items in CYK's matrix. Cell t(i, j) holds A → α•β when S ⇒* w[0, i) A γ and
// α ⇒* w[i, j). A column is filled from the diagonal upwards, and its diagonal cell last:
//
//   t(i, j) = t(i, j−1) × {wⱼ}  ∪  ⋃ t(i, k) × t(k, j) for i < k < j,  and then  t(i, i) * t(i, j)
//   t(j, j) = the rules predicted by the rest of column j
//
// Q × R moves the dots of Q over what R has finished; * repeats that along chains of rules. A dot also passes
// nullable variables at once. Only cells that hold something are visited: O(n³) at worst.
#pragma once

#include <cstdint>
#include <vector>

#include "grammar/budget.hpp"
#include "grammar/grammar.hpp"

namespace derivo {

struct GhrItem {
    enum class Operation : std::uint8_t { start, predict, scan, product, chain, nullable };

    RuleIndex rule;
    std::uint32_t dot;
    /// Its row i.
    std::uint32_t origin;
    Operation operation;
    /// The item whose dot moved, or which predicted this one, by its index in its column. That column is
    /// j−1 for `scan`, the finished item's row for `product` and `chain`, and otherwise j.
    std::uint32_t source = 0;
    /// For `product` and `chain`: the finished item, in column j.
    std::uint32_t finished = 0;
};

struct GhrMatrix {
    /// One for each position from 0 to the word's length. An item comes after its sources.
    std::vector<std::vector<GhrItem>> columns;
    bool accepted = false;
};

namespace limits {
inline constexpr Limit ghr_items{8'000'000, "chart-too-large"_code};
}

[[nodiscard]] GhrMatrix ghr_matrix(const ContextFreeGrammar& grammar, const Word& word, Budget& budget,
                                   const Limit& items = limits::ghr_items);

} // namespace derivo
