// Values grouped into numbered rows of one flat array, each row sorted. Grouping is a counting sort.
#pragma once

#include <algorithm>
#include <cstdint>
#include <numeric>
#include <span>
#include <vector>

namespace derivo {

template <class Value>
class SortedRows {
public:
    SortedRows() = default;

    /// `list(put)` calls `put(row, value)` for every value. It is run twice: to count, then to fill.
    template <class List>
    SortedRows(std::size_t rows, List list) : starts_(rows + 1) {
        list([&](std::size_t row, const Value&) { ++starts_[row]; });
        std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
        values_.resize(starts_.back());
        list([&](std::size_t row, const Value& value) { values_[--starts_[row]] = value; });
        for (std::size_t row = 0; row < rows; ++row) {
            std::sort(values_.data() + starts_[row], values_.data() + starts_[row + 1]);
        }
    }

    [[nodiscard]] std::span<const Value> operator[](std::size_t row) const {
        return {values_.data() + starts_[row], starts_[row + 1] - starts_[row]};
    }

private:
    std::vector<std::uint32_t> starts_;
    std::vector<Value> values_;
};

} // namespace derivo
