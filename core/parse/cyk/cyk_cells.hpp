// A block of a CYK table, read out. Most cells hold the same few sets, so each set is listed once: the cells
// start in one class, and each variable in turn splits every class by whether its cells hold it.
// Costs the cells times the variables.
#pragma once

#include <vector>

#include "parse/cyk/cyk_table.hpp"

namespace derivo {

namespace limits {
/// Counted once for each cell that holds them.
inline constexpr Limit cyk_entries{8'000'000, "too-many-cyk-entries"_code};
} // namespace limits

struct CellSets {
    std::vector<std::vector<Variable>> sets;
    /// For each cell asked about, its place in `sets`.
    std::vector<std::uint32_t> of_cell;
};

/// Precondition: the table has these cells.
[[nodiscard]] CellSets cell_sets(const CykTable& table, const std::vector<Cell>& cells, Budget& budget);

} // namespace derivo
