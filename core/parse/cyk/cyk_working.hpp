// Why a cell holds what it does, worked out from the finished table as a student writes it:
// X₁,₃ = X₁,₁·X₂,₂ ∪ X₁,₂·X₃,₁ = {AS, AB} → {S}. Costs the cell's length times the rules, plus the pairs.
#pragma once

#include <utility>
#include <vector>

#include "parse/cyk/cyk_table.hpp"

namespace derivo {

namespace limits {
inline constexpr Limit cyk_working_entries{500'000, "cyk-working-too-large"_code};
}

struct Product {
    std::vector<std::pair<Variable, Variable>> pairs;
    /// The rules whose right side is one of the pairs, in the grammar's order.
    std::vector<RuleIndex> rules;
};

struct CykWorking {
    /// For each length of the left part, from 1.
    std::vector<Product> splits;
    /// Their union. For a cell of length 1 it has no pairs, and the rules A → a.
    Product all;
};

/// Precondition: the table is of this grammar and word, and has the cell.
[[nodiscard]] CykWorking cyk_working(const ContextFreeGrammar& grammar, const Word& word,
                                     const CykTable& table, Cell cell);

/// A working in short, for a cell with too many splits to write out. A split is its left part's length.
struct CykSources {
    struct Match {
        RuleIndex rule;
        /// The first at which the rule matches; 0 for A → a.
        std::size_t split;
    };
    std::vector<Match> rules;
    /// Every split at which some rule matches.
    std::vector<std::size_t> splits;
};

/// Precondition: as above.
[[nodiscard]] CykSources cyk_sources(const ContextFreeGrammar& grammar, const Word& word,
                                     const CykTable& table, Cell cell);

} // namespace derivo
