// A condition that compares no words depends only on how many of each letter they have. So of the 2ⁿ ways to
// fill w ∈ {a,b}ⁿ, only n + 1 need to be evaluated.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "language/set_builder/values.hpp"

namespace derivo::sets {

class CountMemo {
public:
    /// For the fillings of these blank words of one layout. The values must outlive it.
    CountMemo(Values& values, const std::vector<std::uint32_t>& blanks);

    /// As satisfiable, for the filling that the values now have.
    [[nodiscard]] bool satisfiable(Budget& budget);

private:
    /// The counts are the digits of a key, so each letter of a word adds its weight.
    struct Weights {
        std::uint32_t word;
        ByTerminal<std::size_t> of;
    };

    Values& values_;
    std::vector<Weights> weights_;
    /// By key. Empty if nothing can be remembered.
    std::vector<std::optional<bool>> known_;
};

} // namespace derivo::sets
