// How far a search through all words goes. Lengths with up to 2²⁰ words (20 on two letters, 12 on three)
// get a generous budget. Longer ones share a small one, which carries a sparse language much further.
#pragma once

#include <cstdint>
#include <optional>

#include "grammar/budget.hpp"

namespace derivo {

namespace limits {
inline constexpr Limit search_effort{256, "too-much-effort"_code};
}

struct SearchDepth {
    /// Multiplies every budget. 1 is quick enough to follow typing.
    std::uint64_t effort = 1;
    /// Look at exactly the words up to this length, if the standard budget and memory allow.
    std::optional<std::uint64_t> max_length;
};

class LengthBudgets {
public:
    /// The search starts at the length `first`, and may go on to `longest` in a finite language.
    LengthBudgets(const SearchDepth& depth, std::size_t letters, std::uint64_t first, std::uint64_t longest,
                  const Budget& whole);

    [[nodiscard]] bool allows(std::uint64_t length) const { return length <= last_; }
    /// Also reports progress.
    [[nodiscard]] Budget& at(std::uint64_t length);
    /// Whether the search is still in its first moments, which come before any attempt at a proof.
    [[nodiscard]] bool is_early(std::uint64_t length) const;

private:
    std::uint64_t first_;
    std::uint64_t last_;
    std::uint64_t last_generous_ = 0;
    Budget generous_;
    Budget small_;
};

} // namespace derivo
