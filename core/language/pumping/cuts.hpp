// A word cut into the lemma's five parts, z = uvwxy. The regular lemma's split is one with w = x = λ.
#pragma once

#include <cstddef>
#include <vector>

namespace derivo {

/// Where each part after u starts.
struct Cuts {
    std::size_t v = 0;
    std::size_t w = 0;
    std::size_t x = 0;
    std::size_t y = 0;
    bool operator==(const Cuts&) const = default;

    /// |vwx|
    [[nodiscard]] std::size_t window() const { return y - v; }
    /// |vx|
    [[nodiscard]] std::size_t growth() const { return w - v + y - x; }
};

/// u vⁱ w xⁱ y, of a word or of a list of rules. Precondition: the cuts are in order and within it.
template <class Item>
[[nodiscard]] std::vector<Item> pumped(const std::vector<Item>& whole, const Cuts& cuts, std::size_t i) {
    std::vector<Item> result;
    result.reserve(whole.size() + i * cuts.growth());
    const auto append = [&](std::size_t from, std::size_t to, std::size_t times) {
        for (; times > 0; --times) result.insert(result.end(), whole.data() + from, whole.data() + to);
    };
    append(0, cuts.v, 1);
    append(cuts.v, cuts.w, i);
    append(cuts.w, cuts.x, 1);
    append(cuts.x, cuts.y, i);
    append(cuts.y, whole.size(), 1);
    return result;
}

} // namespace derivo
