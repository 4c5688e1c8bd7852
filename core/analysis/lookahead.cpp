#include "analysis/lookahead.hpp"

namespace derivo {
namespace limits {
/// Variables times lookaheads.
constexpr Limit lookahead_pairs{100'000'000, "too-many-symbol-pairs"_code};
constexpr Limit lookahead_members{2'000'000, "sets-too-large"_code};
} // namespace limits

std::vector<Lookahead> members_of(const LookaheadSet& set) {
    std::vector<Lookahead> members;
    for (std::size_t bit = set.find_first(); bit != LookaheadSet::npos; bit = set.find_next(bit)) {
        members.push_back(static_cast<Lookahead>(bit));
    }
    return members;
}

bool absorb(LookaheadSet& set, const LookaheadSet& more) {
    if (more.is_subset_of(set)) return false;
    set |= more;
    return true;
}

ReasonedSets::ReasonedSets(const ContextFreeGrammar& grammar) : members_(grammar.variables().size()) {
    limits::lookahead_pairs.check((std::uint64_t{end_of_input(grammar)} + 1) * grammar.variables().size());
    sets_ = ByVariable<LookaheadSet>(grammar.variables().size(), no_lookaheads(grammar));
}

void ReasonedSets::add(Variable variable, Lookahead lookahead, Reason reason) {
    if (sets_[variable].test_set(lookahead)) return;
    members_[variable].push_back({lookahead, reason});
    found_.push_back({variable, lookahead});
    limits::lookahead_members.check(found_.size());
}

void ReasonedSets::spread(const ByVariable<std::vector<Inclusion>>& inclusions, Budget& budget) {
    std::size_t next = 0;
    while (next < found_.size()) {
        const auto [variable, lookahead] = found_[next++];
        budget.spend(1 + inclusions[variable].size());
        for (const auto& [into, reason] : inclusions[variable]) add(into, lookahead, reason);
    }
}

} // namespace derivo
