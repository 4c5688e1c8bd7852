#include "analysis/context.hpp"

#include <algorithm>

namespace derivo {

std::optional<std::size_t> rewritten_variable(const Rule& rule) {
    const auto& [left, right] = rule;
    if (right.size() + 1 < left.size()) return std::nullopt;
    const auto kept_before = static_cast<std::size_t>(
        std::mismatch(left.begin(), left.end(), right.begin(), right.end()).first - left.begin());
    const auto kept_after = static_cast<std::size_t>(
        std::mismatch(left.rbegin(), left.rend(), right.rbegin(), right.rend()).first - left.rbegin());
    for (std::size_t i = 0; i < left.size() && i <= kept_before; ++i) {
        if (left[i].is_variable() && left.size() - i - 1 <= kept_after) return i;
    }
    return std::nullopt;
}

} // namespace derivo
