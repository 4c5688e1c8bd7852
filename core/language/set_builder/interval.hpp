// Interval arithmetic: an operation on ranges gives a range that holds every possible result. So a condition
// can be known false for all n ≥ 8 at once.
#pragma once

#include <cstddef>
#include <limits>

#include "language/set_builder/clause.hpp"

namespace derivo::sets {

/// The ends are doubles for the sake of ∞. A result too large to be exact is widened, never rounded.
struct Interval {
    static constexpr double infinity = std::numeric_limits<double>::infinity();

    double low = 0;
    double high = infinity;

    [[nodiscard]] static Interval point(std::size_t value) {
        return {static_cast<double>(value), static_cast<double>(value)};
    }
    [[nodiscard]] bool is_point() const { return low == high; }
    /// Precondition: it is a point that fits.
    [[nodiscard]] std::size_t value() const { return static_cast<std::size_t>(low); }
    [[nodiscard]] bool surely() const { return low == 1; }
    [[nodiscard]] bool possibly() const { return high == 1; }
};

[[nodiscard]] Interval apply_unary(Op op, Interval x);
[[nodiscard]] Interval apply_binary(Op op, Interval x, Interval y);

} // namespace derivo::sets
