// Cocke–Younger–Kasami on rows of bits. starts(A, j) is the set of i such that A derives w[i, j).
// If A → BC and k is in starts(C, j), then all of starts(B, k) is in starts(A, j): one OR of two rows
// does the work of 128 cells at a time. The splits k are read 64 at once, so those that do not match cost
// nothing. O(rules · n³ / 128) time and variables · n² / 2 bits.
#pragma once

#include <span>
#include <vector>

#include "grammar/budget.hpp"
#include "parse/cyk/bit_row.hpp"
#include "parse/cyk/cyk_grammar.hpp"

namespace derivo {

namespace limits {
inline constexpr Limit cyk_megabytes{256, "cyk-table-too-large"_code};
}

/// A part of a word, and so a cell of the table. `start` counts from 0.
struct Cell {
    std::size_t start = 0;
    std::size_t length = 0;
};

class CykTable {
public:
    CykTable(const CykGrammar& grammar, const Word& word, Budget& budget);

    [[nodiscard]] bool accepted() const { return accepted_; }
    [[nodiscard]] std::size_t variable_count() const { return variable_count_; }

    /// Precondition, here and below: the cell is within the word, and its length is not 0.
    [[nodiscard]] bool derives(Variable variable, Cell cell) const {
        return has_bit(&blocks_[row_of(variable, cell.start + cell.length)], cell.start);
    }
    [[nodiscard]] std::vector<Variable> variables_in(Cell cell) const;
    /// The union of starts(A, end) over every A: the cells with that end that are not empty.
    [[nodiscard]] std::vector<BitBlock> starts_of_any_variable(std::size_t end) const;

private:
    /// A → BC at one end j, with the rows starts(A, j) and starts(C, j).
    struct RuleAtEnd {
        BitBlock* head;
        Variable first;
        const BitBlock* second;
        /// The splits of the present stretch that it has been applied at.
        std::uint64_t taken = 0;
    };

    /// The blocks in a row of this end. They grow with it, so the table is a triangle.
    [[nodiscard]] static std::size_t width(std::size_t end) { return end / BitBlock::bits + 1; }
    /// Where starts(variable, end) begins.
    [[nodiscard]] std::size_t row_of(Variable variable, std::size_t end) const {
        return first_block_[end] + variable.index * width(end);
    }
    void allocate(std::size_t length);
    /// Returns the work done.
    std::uint64_t fill_rows(const CykGrammar& grammar, std::size_t end);
    /// Applies the rules at the splits of one stretch, until that gives it no new ones. Returns the work
    /// done.
    std::uint64_t take_splits(std::span<RuleAtEnd> rules, std::size_t from);

    std::size_t variable_count_;
    std::vector<std::size_t> first_block_;
    std::vector<BitBlock> blocks_;
    bool accepted_ = false;
};

} // namespace derivo
