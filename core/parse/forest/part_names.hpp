// Names for the parts of a word, equal when the parts are spelled alike (Karp, Miller and Rosenberg).
// Each part of length 2ᵏ is numbered from the numbers of its halves, and any other is covered by two of
// those, overlapping. O(n log n) to build, and constant time to name a part.
#pragma once

#include <array>
#include <vector>

#include "grammar/symbol.hpp"

namespace derivo {

class PartNames {
public:
    /// The length comes first, so shorter parts sort first.
    using Name = std::array<std::uint32_t, 3>;

    /// The numbering would cost a longer word more than parsing it, so its parts are named by place.
    static constexpr std::size_t longest_compared = 10'000;

    explicit PartNames(const Word& word);

    /// Of the symbols [from, to).
    [[nodiscard]] Name of(std::uint32_t from, std::uint32_t to) const;

private:
    /// By k, then by start.
    std::vector<std::vector<std::uint32_t>> numbers_;
};

} // namespace derivo
