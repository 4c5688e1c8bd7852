#include "automata/pushdown/simple_form.hpp"

#include <algorithm>
#include <utility>

#include "automata/pushdown/acceptance.hpp"

namespace derivo::automata {
namespace {

/// Where moves pop nothing or several symbols, the stack may be empty in the middle of a run. A marker under
/// it gives the former something to pop, and keeps the latter from accepting halfway.
Pda emptying_only_at_end(const Pda& given) {
    const bool pops_one = std::all_of(given.moves.begin(), given.moves.end(),
                                      [](const Pda::Move& move) { return move.pop.size() == 1; });
    if (given.acceptance == Acceptance::empty_stack && pops_one) return given;
    // Both conversions give an automaton that pops the marker just when it accepts.
    Pda marked = with_other_acceptance(given);
    marked.acceptance = Acceptance::empty_stack;
    for (State state = 0; state < marked.states.size(); ++state) marked.states.set_final(state, false);
    return marked;
}

/// Adds a chain of moves, through new states, that does what the move does. Precondition: it pops something.
void add_chain(Pda& pda, Pda::Move move, Pushes pushes) {
    const auto first_do = [&](StackSymbol top, StackString push) {
        const State next = pda.states.add_fresh("r1");
        pda.add_move({move.from, move.read, {top}, next, std::move(push)});
        move.from = next;
        move.read.reset();
    };
    for (std::size_t i = 0; i + 1 < move.pop.size(); ++i) first_do(move.pop[i], {});
    StackSymbol top = move.pop.back();
    for (StackString& push = move.push; pushes == Pushes::split && push.size() > 2; push.pop_back()) {
        first_do(top, {push.end() - 2, push.end()});
        top = push[push.size() - 2];
    }
    move.pop = {top};
    pda.add_move(std::move(move));
}

} // namespace

SimplePda simple_form(const Pda& given, Pushes pushes, Budget& budget) {
    SimplePda simple{emptying_only_at_end(given), {}};
    const std::vector<Pda::Move> moves = std::exchange(simple.pda.moves, {});
    for (MoveIndex index = 0; index < moves.size(); ++index) {
        const auto add = [&](Pda::Move move) {
            budget.spend(100 * (move.pop.size() + move.push.size()));
            simple.origins.push_back(index < given.moves.size() ? std::optional(index) : std::nullopt);
            add_chain(simple.pda, std::move(move), pushes);
            simple.origins.resize(simple.pda.moves.size());
        };
        if (!moves[index].pop.empty()) {
            add(moves[index]);
            continue;
        }
        // To pop nothing is to pop whatever is on top and put it back.
        for (const StackSymbol top : simple.pda.stack_alphabet.variables()) {
            Pda::Move move = moves[index];
            move.pop.push_back(top);
            move.push.push_back(top);
            add(std::move(move));
        }
    }
    return simple;
}

} // namespace derivo::automata
