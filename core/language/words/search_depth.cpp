#include "language/words/search_depth.hpp"

#include <algorithm>

namespace derivo {

LengthBudgets::LengthBudgets(const SearchDepth& depth, std::size_t letters, std::uint64_t first,
                             std::uint64_t longest, const Budget& whole)
    : first_(first),
      last_(depth.max_length.value_or(std::max(first + 36 + 4 * depth.effort, longest))),
      generous_(whole.portion(depth.max_length ? Budget::standard : 250'000'000 * depth.effort)),
      small_(whole.portion(4'000'000 * depth.effort)) {
    limits::search_effort.check(depth.effort);
    const std::uint64_t base = std::max<std::uint64_t>(letters, 2);
    for (std::uint64_t words = base; words <= depth.effort << 20; words *= base) ++last_generous_;
    if (depth.max_length) last_generous_ = last_;
}

Budget& LengthBudgets::at(std::uint64_t length) {
    Budget& budget = length <= last_generous_ ? generous_ : small_;
    budget.report_progress(std::min(budget.spent(), budget.total()), budget.total());
    return budget;
}

bool LengthBudgets::is_early(std::uint64_t length) const {
    return length <= first_ + 10 && generous_.spent() + small_.spent() < 200'000;
}

} // namespace derivo
