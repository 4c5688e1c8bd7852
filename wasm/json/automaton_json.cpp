#include "json/automaton_json.hpp"

#include "json/grammar_json.hpp"

namespace derivo {
namespace {

using automata::State;
using automata::States;

const std::string& automaton_name_from(const Field& field) {
    if (field.string().empty()) throw Refusal::invalid("empty-name"_code);
    return field.string();
}

State state_from(const Field& field, const States& states) {
    const std::optional<State> state = states.find(field.string());
    if (!state) throw Refusal::invalid("automaton-undeclared-state"_code, {field.string()});
    return *state;
}

States states_from(const Field& automaton) {
    States states;
    for (const Field& name : automaton["states"].elements()) states.add(automaton_name_from(name));
    for (const Field& name : automaton["final"].elements()) states.set_final(state_from(name, states));
    return states;
}

std::optional<Terminal> move_read_from(const Field& field, const Vocabulary& alphabet) {
    if (!field.present()) return std::nullopt;
    return symbol_from(field, alphabet).terminal();
}

} // namespace

Vocabulary alphabet_from(const Field& field) {
    Vocabulary alphabet;
    for (const Field& name : field.elements()) alphabet.add_terminal(automaton_name_from(name));
    return alphabet;
}

automata::Nfa nfa_from(const Field& field) {
    automata::Nfa nfa;
    nfa.alphabet = alphabet_from(field["terminals"]);
    nfa.states = states_from(field);
    nfa.start = state_from(field["start"], nfa.states);
    for (const Field& move : field["moves"].elements()) {
        const State from = state_from(move["from"], nfa.states);
        const State to = state_from(move["to"], nfa.states);
        nfa.add_move(from, move_read_from(move["read"], nfa.alphabet), to);
    }
    return nfa;
}

Json automaton_json(const automata::Nfa& nfa) {
    Json json;
    json["kind"] = "finite";
    json["start"] = nfa.states.name(nfa.start);
    json["terminals"] = names_json(nfa.alphabet.terminals(), nfa.alphabet);
    json["states"] = json["final"] = json["moves"] = Json::array();
    for (State state = 0; state < nfa.states.size(); ++state) {
        json["states"].push_back(nfa.states.name(state));
        if (nfa.states.is_final(state)) json["final"].push_back(nfa.states.name(state));
    }
    for (const automata::Nfa::Move& move : nfa.moves) {
        json["moves"].push_back({{"from", nfa.states.name(move.from)},
                                 {"read", move.read ? Json(nfa.alphabet.name(*move.read)) : Json()},
                                 {"to", nfa.states.name(move.to)}});
    }
    return json;
}

} // namespace derivo
