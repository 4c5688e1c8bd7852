// Which triples [p A q] derive some word: started in p with A on top, the automaton can be in q when it first
// uncovers what lies under A. Found as a least fixed point, like generating variables.
#pragma once

#include <map>
#include <utility>
#include <vector>

#include "automata/finite/subsets.hpp"
#include "automata/pushdown/pda.hpp"

namespace derivo::automata {

class Exits {
public:
    /// Precondition: the automaton is in simple form.
    Exits(const Pda& pda, Budget& budget);

    /// Every such q.
    [[nodiscard]] const StateSet& of(State p, StackSymbol top) const;

    /// Where the automaton can be just after the move, and after popping each symbol that the move pushed.
    [[nodiscard]] std::vector<StateSet> along(const Pda::Move& move, Budget& budget) const;

private:
    std::map<std::pair<State, StackSymbol>, StateSet> exits_;
    StateSet none_;
};

} // namespace derivo::automata
