// What a parser can see next: a terminal, or the end of the input. FIRST and FOLLOW are sets of these.
#pragma once

#include <boost/dynamic_bitset.hpp>
#include <cstddef>
#include <cstdint>
#include <vector>

#include "grammar/budget.hpp"
#include "grammar/grammar.hpp"

namespace derivo {

/// A terminal's index, or end_of_input. The end is no symbol, so it clashes with no terminal.
using Lookahead = std::uint32_t;
using LookaheadSet = boost::dynamic_bitset<std::uint64_t>;

[[nodiscard]] inline Lookahead end_of_input(const ContextFreeGrammar& grammar) {
    return static_cast<Lookahead>(grammar.terminals().size());
}

[[nodiscard]] inline LookaheadSet no_lookaheads(const ContextFreeGrammar& grammar) {
    return LookaheadSet(end_of_input(grammar) + 1);
}

/// In increasing order, so the end comes last.
[[nodiscard]] std::vector<Lookahead> members_of(const LookaheadSet& set);

/// Adds `more` to `set`, and says whether it grew.
bool absorb(LookaheadSet& set, const LookaheadSet& more);

/// A set for each variable, which remembers why each member joined it.
class ReasonedSets {
public:
    /// A rule and two places in its body. first.hpp and follow.hpp say what they mean.
    struct Reason {
        RuleIndex rule = 0;
        std::uint32_t at = 0;
        std::uint32_t from = 0;
    };
    struct Member {
        Lookahead lookahead = 0;
        Reason reason;
    };
    /// One variable's set is included in that of `into`.
    struct Inclusion {
        Variable into;
        Reason reason;
    };

    explicit ReasonedSets(const ContextFreeGrammar& grammar);

    [[nodiscard]] const LookaheadSet& operator[](Variable variable) const { return sets_[variable]; }
    /// In the order found. A reason relies only on members found before, so none is circular.
    [[nodiscard]] const std::vector<Member>& members(Variable variable) const { return members_[variable]; }

    void add(Variable variable, Lookahead lookahead, Reason reason);
    /// Carries every member along the inclusions, breadth first. Each crosses each inclusion once.
    void spread(const ByVariable<std::vector<Inclusion>>& inclusions, Budget& budget);

private:
    struct Found {
        Variable variable;
        Lookahead lookahead;
    };

    ByVariable<LookaheadSet> sets_;
    ByVariable<std::vector<Member>> members_;
    std::vector<Found> found_;
};

} // namespace derivo
