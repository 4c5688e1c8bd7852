#include "parse/cyk/cyk_cells.hpp"

#include <algorithm>
#include <limits>

namespace derivo {
namespace {

constexpr std::uint32_t no_class = std::numeric_limits<std::uint32_t>::max();

/// The set of class `parent` with one more variable. Class 0 is the empty set.
struct CellClass {
    std::uint32_t parent = 0;
    Variable added;
    std::uint32_t latest_child = no_class;
    std::uint32_t listed_at = no_class;
};

std::vector<Variable> set_of_class(const std::vector<CellClass>& classes, std::uint32_t id) {
    std::vector<Variable> set;
    for (; id != 0; id = classes[id].parent) set.push_back(classes[id].added);
    std::reverse(set.begin(), set.end());
    return set;
}

} // namespace

CellSets cell_sets(const CykTable& table, const std::vector<Cell>& cells, Budget& budget) {
    budget.spend(4 * std::uint64_t{cells.size()} * table.variable_count());
    CellSets found{{}, std::vector<std::uint32_t>(cells.size())};
    std::vector<CellClass> classes(1);
    std::size_t entries = 0;
    for (Variable variable; variable.index < table.variable_count(); ++variable.index) {
        for (std::size_t index = 0; index < cells.size(); ++index) {
            if (!table.derives(variable, cells[index])) continue;
            limits::cyk_entries.check(++entries);
            std::uint32_t& id = found.of_cell[index];
            const std::uint32_t child = classes[id].latest_child;
            if (child == no_class || classes[child].added != variable) {
                classes[id].latest_child = static_cast<std::uint32_t>(classes.size());
                classes.push_back({id, variable});
            }
            id = classes[id].latest_child;
        }
    }
    for (std::uint32_t& id : found.of_cell) {
        if (classes[id].listed_at == no_class) {
            classes[id].listed_at = static_cast<std::uint32_t>(found.sets.size());
            found.sets.push_back(set_of_class(classes, id));
        }
        id = classes[id].listed_at;
    }
    return found;
}

} // namespace derivo
