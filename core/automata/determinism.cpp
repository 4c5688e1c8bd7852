#include "automata/determinism.hpp"

#include <algorithm>
#include <utility>

namespace derivo::automata {
namespace {

bool compete(const Nfa::Move& one, const Nfa::Move& other, Budget& /*budget*/) {
    return one.read && one.read == other.read;
}

/// Some input and some stack suit both.
bool compete(const Pda::Move& one, const Pda::Move& other, Budget& budget) {
    if (one.read && other.read && one.read != other.read) return false;
    const auto [mine, theirs] =
        std::mismatch(one.pop.begin(), one.pop.end(), other.pop.begin(), other.pop.end());
    budget.spend(mine - one.pop.begin());
    return mine == one.pop.end() || theirs == other.pop.end();
}

template <class Automaton>
std::vector<Clash> with_competing_pairs(std::vector<Clash> clashes, const Automaton& automaton,
                                        Budget& budget) {
    for (const std::vector<MoveIndex>& leaving : moves_by_state(automaton)) {
        for (std::size_t i = 0; i < leaving.size(); ++i) {
            budget.spend(4 * (leaving.size() - i));
            for (std::size_t j = i + 1; j < leaving.size(); ++j) {
                if (clashes.size() == most_clashes) return clashes;
                const auto& one = automaton.moves[leaving[i]];
                const auto& other = automaton.moves[leaving[j]];
                if (compete(one, other, budget) && one != other) clashes.push_back({leaving[i], leaving[j]});
            }
        }
    }
    return clashes;
}

} // namespace

std::vector<Clash> clashes_of(const Nfa& nfa, Budget& budget) {
    std::vector<Clash> empty_moves;
    for (MoveIndex move = 0; move < nfa.moves.size() && empty_moves.size() < most_clashes; ++move) {
        if (!nfa.moves[move].read) empty_moves.push_back({move});
    }
    return with_competing_pairs(std::move(empty_moves), nfa, budget);
}

std::vector<Clash> clashes_of(const Pda& pda, Budget& budget) {
    return with_competing_pairs({}, pda, budget);
}

} // namespace derivo::automata
