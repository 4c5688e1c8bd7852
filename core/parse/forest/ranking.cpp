#include "parse/forest/ranking.hpp"

namespace derivo {
namespace {

std::uint64_t bytes_of(const TreeCount& count) {
    return std::uint64_t{count.backend().size()} * sizeof(boost::multiprecision::limb_type);
}

std::uint64_t digits_of(const TreeCount& count) {
    constexpr std::uint64_t digits_in_100_000_bits = 30'103;
    return count.is_zero() ? 1 : 1 + msb(count) * digits_in_100_000_bits / 100'000;
}

} // namespace

Ranking::Ranking(Forest forest, Budget& budget)
    : forest_(std::move(forest)), survey_(survey(forest_, budget)) {}

TreeCount Ranking::count(Budget& budget) {
    if (counts_.empty()) count_next_excess(budget);
    return counts_[0][Forest::root];
}

std::optional<ParseTree> Ranking::tree(TreeCount rank, Budget& budget) {
    if (cycle().empty() && rank >= count(budget)) return std::nullopt;
    if (!cycle().empty() && !sizes_) order_by_size(budget);
    for (std::size_t excess = 0;; ++excess) {
        limits::tree_excess.check(excess);
        if (excess == counts_.size()) count_next_excess(budget);
        const TreeCount& trees = counts_[excess][Forest::root];
        if (rank < trees) return unrank({Forest::root, excess, std::move(rank)}, budget);
        rank -= trees;
    }
}

/// Within one excess a node needs only smaller nodes, or a variable of its own size.
void Ranking::order_by_size(Budget& budget) {
    LeastSizes sizes(forest_, survey_.postorder, budget);
    limits::tree_nodes.check(sizes.of(Forest::root));
    const auto key = [&](NodeId node) { return std::pair(sizes.of(node), !forest_.is_variable(node)); };
    std::stable_sort(survey_.postorder.begin(), survey_.postorder.end(),
                     [&](NodeId a, NodeId b) { return key(a) < key(b); });
    sizes_ = std::move(sizes);
}

template <class Visit>
void Ranking::for_each_way(NodeId node, std::size_t excess, Budget& budget, Visit visit) {
    TreeCount trees;
    for (const Choice& choice : forest_.choices(node, budget)) {
        const std::uint64_t own_excess = sizes_ ? sizes_->of(choice) - sizes_->of(node) : 0;
        if (own_excess > excess) continue;
        const auto shared = static_cast<std::size_t>(excess - own_excess);
        const std::size_t most_on_left = choice.left == Forest::leaf ? 0 : shared;
        for (std::size_t on_left = 0; on_left <= most_on_left; ++on_left) {
            const TreeCount& left = counts_[on_left][choice.left];
            const TreeCount& right = counts_[shared - on_left][choice.right];
            budget.spend(16 + bytes_of(left) * bytes_of(right) / 32);
            multiply(trees, left, right);
            if (visit(choice, on_left, shared - on_left, trees)) return;
        }
    }
}

void Ranking::count_next_excess(Budget& budget) {
    const std::size_t excess = counts_.size();
    bytes_ += std::uint64_t{forest_.size()} * sizeof(TreeCount);
    limits::count_megabytes.check(bytes_ / 1'000'000);
    std::vector<TreeCount>& counts = counts_.emplace_back(forest_.size());
    counts[Forest::leaf] = excess == 0 ? 1 : 0;

    std::size_t done = 0;
    for (const NodeId node : survey_.postorder) {
        if (sizes_ && sizes_->of(node) == LeastSizes::huge) continue;
        TreeCount sum;
        for_each_way(node, excess, budget,
                     [&](const Choice&, std::size_t, std::size_t, const TreeCount& trees) {
                         sum += trees;
                         return false;
                     });
        limits::count_digits.check(digits_of(sum));
        bytes_ += bytes_of(sum);
        limits::count_megabytes.check(bytes_ / 1'000'000);
        counts[node] = sum;
        budget.report_progress(++done, survey_.postorder.size());
    }
}

ParseTree Ranking::unrank(Wanted whole, Budget& budget) {
    ParseTree found;
    std::vector<Wanted> pending{std::move(whole)};
    while (!pending.empty()) {
        Wanted wanted = std::move(pending.back());
        pending.pop_back();
        if (wanted.node == Forest::leaf) continue;

        const auto take = [&](const Choice& choice, std::size_t on_left, std::size_t on_right,
                              const TreeCount& trees) {
            if (wanted.rank >= trees) {
                wanted.rank -= trees;
                return false;
            }
            if (choice.rule != Choice::no_rule) found.rules.push_back(choice.rule);
            Wanted left{choice.left, on_left};
            Wanted right{choice.right, on_right};
            divide_qr(wanted.rank, counts_[on_right][choice.right], left.rank, right.rank);
            pending.push_back(std::move(right));
            pending.push_back(std::move(left));
            return true;
        };
        for_each_way(wanted.node, wanted.excess, budget, take);
        limits::tree_nodes.check(found.rules.size());
    }
    return found;
}

} // namespace derivo
