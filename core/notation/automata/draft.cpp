#include "notation/automata/draft.hpp"

#include <cstdint>
#include <utility>

namespace derivo::notation {
namespace {

using automata::Nfa;
using automata::Pda;
using automata::State;

Pda pda_of_draft(const AutomatonDraft& draft) {
    Pda pda{.acceptance = draft.acceptance};
    const auto stacked = [&](const AutomatonDraft::Names& names) {
        automata::StackString symbols;
        for (const std::string& name : names) symbols.push_back(pda.stack_alphabet.add_variable(name));
        return symbols;
    };
    for (const std::string& name : draft.states) pda.states.add(name);
    for (const std::string& name : draft.terminals) pda.alphabet.add_terminal(name);
    stacked(draft.stack_symbols);
    pda.start = pda.states.add(draft.start);
    if (draft.has_stack) pda.bottom = pda.stack_alphabet.add_variable(draft.bottom);

    for (const AutomatonDraft::Move& named : draft.moves) {
        Pda::Move move{pda.states.add(named.from),
                       {},
                       stacked(named.pop),
                       pda.states.add(named.to),
                       stacked(named.push)};
        if (!named.read.empty()) move.read = pda.alphabet.add_terminal(named.read);
        pda.add_move(std::move(move));
    }
    for (const std::string& name : draft.finals) pda.states.set_final(pda.states.add(name));
    return pda;
}

} // namespace

Automaton automaton_of(const AutomatonDraft& draft) {
    Pda pda = pda_of_draft(draft);
    if (draft.has_stack) return pda;
    Nfa nfa{std::move(pda.alphabet), std::move(pda.states), pda.start, {}};
    for (const Pda::Move& move : pda.moves) nfa.add_move(move.from, move.read, move.to);
    return nfa;
}

AutomatonDraft draft_of(const Nfa& nfa) {
    Pda pda{.alphabet = nfa.alphabet, .states = nfa.states, .start = nfa.start};
    pda.bottom = pda.add_fresh_symbol("Z");
    for (const Nfa::Move& move : nfa.moves) pda.add_move({move.from, move.read, {}, move.to, {}});
    AutomatonDraft draft = draft_of(pda);
    draft.has_stack = false;
    draft.stack_symbols.clear();
    draft.bottom.clear();
    return draft;
}

AutomatonDraft draft_of(const Pda& pda) {
    constexpr Limit megabytes{32, "answer-too-large"_code};
    std::uint64_t bytes = 0;
    const auto counted = [&](const std::string& name) {
        megabytes.check((bytes += name.size() + 8) / 1'000'000);
        return name;
    };
    const auto names = [&](const automata::StackString& symbols) {
        AutomatonDraft::Names named;
        for (const Variable symbol : symbols) named.push_back(counted(pda.stack_alphabet.name(symbol)));
        return named;
    };

    AutomatonDraft draft{.has_stack = true,
                         .stack_symbols = names(pda.stack_alphabet.variables()),
                         .start = pda.states.name(pda.start),
                         .bottom = pda.stack_alphabet.name(pda.bottom),
                         .acceptance = pda.acceptance};
    for (const Terminal terminal : pda.alphabet.terminals())
        draft.terminals.push_back(pda.alphabet.name(terminal));
    for (State state = 0; state < pda.states.size(); ++state) {
        draft.states.push_back(pda.states.name(state));
        if (pda.states.is_final(state)) draft.finals.push_back(pda.states.name(state));
    }
    for (const Pda::Move& move : pda.moves) {
        draft.moves.push_back({counted(pda.states.name(move.from)),
                               move.read ? counted(pda.alphabet.name(*move.read)) : "", names(move.pop),
                               counted(pda.states.name(move.to)), names(move.push)});
    }
    return draft;
}

} // namespace derivo::notation
