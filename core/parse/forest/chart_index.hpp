// Where can A → αB•β, ending at j, be split before its B? At each goal that A → α•Bβ waited for and that
// is complete at j: the intersection of two sorted lists, at the cost of the shorter one.
// The completions that Leo's leaps skipped are rebuilt a chain at a time, only when a tree needs the chain.
#pragma once

#include <array>
#include <boost/unordered/unordered_flat_map.hpp>
#include <utility>
#include <vector>

#include "parse/earley/chart.hpp"
#include "parse/forest/sorted_rows.hpp"

namespace derivo {

class ChartIndex {
public:
    /// Precondition: the chart kept its completions.
    ChartIndex(Chart chart, std::size_t word_length);

    [[nodiscard]] const Goal& goal(GoalId id) const { return chart_.goals[id]; }

    /// Rebuilds the completions at `end` that were skipped on the way up to this goal. Call it once for a
    /// completion, before asking about anything under it.
    void rebuild_chains(GoalId top, std::uint32_t end);

    /// Replaces `found` with the goals that the item waited for and that are complete at `end`, in order.
    /// Returns the work done.
    std::size_t splits(Item waiting, std::uint32_t end, std::vector<GoalId>& found) const;

private:
    using Pair = std::pair<std::uint32_t, GoalId>;

    [[nodiscard]] bool was_recorded(GoalId goal, std::uint32_t end) const;

    Chart chart_;
    /// By an item's goal: its dotted rule, and a goal it waited for.
    SortedRows<Pair> awaited_;
    /// By end.
    SortedRows<GoalId> completed_;
    /// By end: the top and the bottom of each leap.
    SortedRows<Pair> leaps_;
    /// By a waiting item's dotted rule and goal, and the end.
    boost::unordered_flat_map<std::array<std::uint32_t, 3>, std::vector<GoalId>> rebuilt_;
    /// By goal: the last call of `rebuild_chains` that passed it.
    std::vector<std::uint32_t> passed_in_;
    std::uint32_t rebuildings_ = 0;
};

} // namespace derivo
