#include "automata/pushdown/acceptance.hpp"

namespace derivo::automata {

Pda with_other_acceptance(const Pda& given) {
    Pda pda = given;
    for (State state = 0; state < given.states.size(); ++state) pda.states.set_final(state, false);
    const StackSymbol marker = pda.bottom = pda.add_fresh_symbol("X");
    pda.start = pda.states.add_fresh("p0");
    const State end = pda.states.add_fresh("p1");
    pda.add_move({pda.start, {}, {marker}, given.start, {given.bottom, marker}});

    if (given.acceptance == Acceptance::empty_stack) {
        // The marker shows exactly when the given automaton's stack is empty.
        pda.acceptance = Acceptance::final_state;
        pda.states.set_final(end);
        for (State state = 0; state < given.states.size(); ++state)
            pda.add_move({state, {}, {marker}, end, {}});
    } else {
        // From a final state, drain the stack without reading.
        pda.acceptance = Acceptance::empty_stack;
        for (State state = 0; state < pda.states.size(); ++state) {
            if (state != end && !(state < given.states.size() && given.states.is_final(state))) continue;
            for (const StackSymbol top : pda.stack_alphabet.variables())
                pda.add_move({state, {}, {top}, end, {}});
        }
    }
    return pda;
}

} // namespace derivo::automata
