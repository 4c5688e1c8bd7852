#include "parse/forest/chart_index.hpp"

namespace derivo {
namespace {

/// The pairs of a sorted row that begin with `key`.
template <class Pair>
std::span<const Pair> pairs_with(std::span<const Pair> row, std::uint32_t key) {
    const Pair* const end = row.data() + row.size();
    const Pair* const first = std::lower_bound(row.data(), end, Pair{key, 0});
    return {first, static_cast<std::size_t>(std::lower_bound(first, end, Pair{key + 1, 0}) - first)};
}

} // namespace

ChartIndex::ChartIndex(Chart chart, std::size_t word_length)
    : chart_(std::move(chart)), passed_in_(chart_.goals.size()) {
    const auto list_awaited = [&](auto put) {
        for (GoalId id = 0; id < chart_.goals.size(); ++id) {
            for (auto link = goal(id).first_waiter; link != Waiter::none; link = chart_.waiters[link].next) {
                const Item item = chart_.waiters[link].item;
                put(item.goal, Pair{item.dotted, id});
            }
        }
    };
    const auto list_completed = [&](auto put) {
        for (const auto& [id, end] : chart_.completions) put(end, id);
    };
    const auto list_leaps = [&](auto put) {
        for (const auto& [id, end] : chart_.completions) {
            if (goal(id).top != id && goal(id).origin < end) put(end, Pair{goal(id).top, id});
        }
    };
    awaited_ = {chart_.goals.size(), list_awaited};
    completed_ = {word_length + 1, list_completed};
    leaps_ = {word_length + 1, list_leaps};
    chart_.completions = std::vector<Completion>();
}

bool ChartIndex::was_recorded(GoalId goal, std::uint32_t end) const {
    const std::span<const GoalId> row = completed_[end];
    return std::binary_search(row.begin(), row.end(), goal);
}

void ChartIndex::rebuild_chains(GoalId top, std::uint32_t end) {
    const auto only_waiter = [&](GoalId id) { return chart_.waiters[goal(id).first_waiter].item; };
    ++rebuildings_;
    for (const Pair& leap : pairs_with(leaps_[end], top)) {
        // Chains may merge. The top was recorded, so each walk stops there at the latest.
        GoalId skipped = only_waiter(leap.second).goal;
        while (passed_in_[skipped] != rebuildings_ && !was_recorded(skipped, end)) {
            passed_in_[skipped] = rebuildings_;
            const Item waiting = only_waiter(skipped);
            rebuilt_[{waiting.dotted, waiting.goal, end}].push_back(skipped);
            skipped = waiting.goal;
        }
    }
}

std::size_t ChartIndex::splits(Item waiting, std::uint32_t end, std::vector<GoalId>& found) const {
    found.clear();
    const std::span<const Pair> awaited = pairs_with(awaited_[waiting.goal], waiting.dotted);
    const std::span<const GoalId> completed = completed_[end];
    if (awaited.size() <= completed.size()) {
        for (const Pair& pair : awaited) {
            if (was_recorded(pair.second, end)) found.push_back(pair.second);
        }
    } else {
        for (const GoalId id : completed) {
            if (std::binary_search(awaited.begin(), awaited.end(), Pair{waiting.dotted, id}))
                found.push_back(id);
        }
    }
    if (const auto more = rebuilt_.find({waiting.dotted, waiting.goal, end}); more != rebuilt_.end()) {
        found.insert(found.end(), more->second.begin(), more->second.end());
        std::sort(found.begin(), found.end());
    }
    return std::min(awaited.size(), completed.size()) + found.size();
}

} // namespace derivo
