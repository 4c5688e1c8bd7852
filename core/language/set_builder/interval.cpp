#include "language/set_builder/interval.hpp"

#include <algorithm>
#include <cmath>
#include <cstdint>

namespace derivo::sets {
namespace {

constexpr double largest_exact = 1e15;
constexpr Interval any_number{-Interval::infinity, Interval::infinity};

Interval widened(double low, double high) {
    Interval range = any_number;
    if (low >= -largest_exact) range.low = std::min(low, largest_exact);
    if (high <= largest_exact) range.high = std::max(high, -largest_exact);
    return range;
}

Interval truth(bool surely, bool possibly) {
    return {surely ? 1.0 : 0.0, possibly ? 1.0 : 0.0};
}

Interval product(Interval x, Interval y) {
    const auto times = [](double a, double b) { return a == 0 || b == 0 ? 0 : a * b; };
    const auto [low, high] =
        std::minmax({times(x.low, y.low), times(x.low, y.high), times(x.high, y.low), times(x.high, y.high)});
    return widened(low, high);
}

/// Exact up to largest_exact, and past it otherwise. Precondition: neither is negative.
double raised(double base, double exponent) {
    if (base <= 1) return exponent == 0 ? 1 : base;
    double result = 1;
    for (int done = 0; done < exponent && result <= largest_exact; ++done) result *= base;
    return result;
}

Interval power(Interval x, Interval y) {
    if (y.high < 0 && x.low >= 2) return {std::numeric_limits<double>::min(), 0.5};
    if (y.low < 0 || x.low != std::floor(x.low) || y.low != std::floor(y.low)) return any_number;
    if (x.low < 0) {
        if (!y.is_point() || std::fmod(y.low, 2) != 0) return any_number;
        x = {std::max(0.0, -x.high), std::max(-x.low, x.high)};
    }
    if (x.low == 0 && !y.is_point()) return widened(0, std::max(1.0, raised(x.high, y.high)));
    return widened(raised(x.low, y.low), raised(x.high, y.high));
}

/// x mod 0 is x.
Interval remainder_of(Interval x, Interval y) {
    if (y.is_point() && y.low == 0) return x;
    if (y.low < 1) return any_number;
    if (x.low >= 0 && x.high < y.low) return x;
    if (!x.is_point() || !y.is_point()) return {0, y.high};
    const double rest = std::fmod(std::fmod(x.low, y.low) + y.low, y.low);
    return {rest, rest};
}

double factorial_of(double n) {
    double result = 1;
    for (int factor = 2; factor <= n && result <= largest_exact; ++factor) result *= factor;
    return result;
}

Interval primality(Interval x) {
    if (x.high < 2) return truth(false, false);
    if (!x.is_point() || x.low > 1e9) return truth(false, true);
    const auto n = static_cast<std::uint32_t>(x.low);
    for (std::uint32_t divisor = 2; divisor * divisor <= n; ++divisor) {
        if (n % divisor == 0) return truth(false, false);
    }
    return truth(true, true);
}

} // namespace

Interval apply_unary(Op op, Interval x) {
    if (op == Op::factorial) return widened(factorial_of(x.low), factorial_of(x.high));
    return op == Op::prime ? primality(x) : truth(!x.possibly(), !x.surely());
}

Interval apply_binary(Op op, Interval x, Interval y) {
    switch (op) {
        case Op::add:
            return widened(x.low + y.low, x.high + y.high);
        case Op::subtract:
            return widened(x.low - y.high, x.high - y.low);
        case Op::multiply:
            return product(x, y);
        case Op::power:
            return power(x, y);
        case Op::modulo:
            return remainder_of(x, y);
        case Op::equal:
            return truth(x.is_point() && y.is_point() && x.low == y.low, x.low <= y.high && y.low <= x.high);
        case Op::less:
            return truth(x.high < y.low, x.low < y.high);
        case Op::both:
            return {std::min(x.low, y.low), std::min(x.high, y.high)};
        default:
            return {std::max(x.low, y.low), std::max(x.high, y.high)};
    }
}

} // namespace derivo::sets
