#include "json/automaton_json.hpp"

#include <set>
#include <string>
#include <utility>
#include <variant>

#include "notation/automata/read_automaton.hpp"

namespace derivo {
namespace {

using automata::Acceptance;
using notation::AutomatonDraft;

/// One of an automaton's lists of names, against which every use of a name is checked.
class DeclaredNames {
public:
    DeclaredNames(const Field& list, const char* key) : key_(key) {
        for (const Field& name : list.elements()) {
            if (name.string().empty()) throw Refusal::invalid("empty-name"_code);
            if (known_.insert(name.string()).second) names.push_back(name.string());
        }
    }

    [[nodiscard]] std::string one(const Field& field) const {
        if (known_.contains(field.string())) return field.string();
        throw Refusal::invalid("automaton-undeclared"_code, {field.string(), key_});
    }

    [[nodiscard]] AutomatonDraft::Names all(const Field& field) const {
        AutomatonDraft::Names used;
        for (const Field& name : field.elements()) used.push_back(one(name));
        return used;
    }

    AutomatonDraft::Names names;

private:
    const char* key_;
    std::set<std::string> known_;
};

AutomatonDraft automaton_draft_from(const Field& field) {
    if (!field.present()) throw Refusal::invalid("expected-object"_code, {"automaton"});
    if (field.is_string()) return notation::read_automaton(field.string()).draft;

    AutomatonDraft draft;
    draft.has_stack = field["kind"].option<bool>({{"finite", false}, {"pushdown", true}});
    const DeclaredNames states(field["states"], "states");
    const DeclaredNames terminals(field["terminals"], "terminals");
    draft.states = states.names;
    draft.terminals = terminals.names;
    draft.start = states.one(field["start"]);
    draft.finals = states.all(field["final"]);
    const std::vector<Field> moves = field["moves"].elements();
    for (const Field& given : moves) {
        AutomatonDraft::Move& move = draft.moves.emplace_back();
        move.from = states.one(given["from"]);
        move.to = states.one(given["to"]);
        if (given["read"].present()) move.read = terminals.one(given["read"]);
    }
    if (!draft.has_stack) return draft;

    const DeclaredNames symbols(field["stackSymbols"], "stackSymbols");
    draft.stack_symbols = symbols.names;
    draft.bottom = symbols.one(field["bottom"]);
    draft.acceptance = acceptance_from(field["acceptance"]);
    for (std::size_t i = 0; i < moves.size(); ++i) {
        draft.moves[i].pop = symbols.all(moves[i]["pop"]);
        draft.moves[i].push = symbols.all(moves[i]["push"]);
    }
    return draft;
}

} // namespace

Vocabulary alphabet_from(const Field& field) {
    Vocabulary alphabet;
    const DeclaredNames declared(field, "alphabet");
    for (const std::string& name : declared.names) alphabet.add_terminal(name);
    return alphabet;
}

notation::Automaton automaton_from(const Field& field) {
    return automaton_of(automaton_draft_from(field));
}

automata::Nfa nfa_from(const Field& field) {
    notation::Automaton automaton = automaton_from(field);
    if (auto* nfa = std::get_if<automata::Nfa>(&automaton)) return std::move(*nfa);
    throw Refusal::invalid("needs-finite-automaton"_code);
}

automata::Pda pda_from(const Field& field) {
    notation::Automaton automaton = automaton_from(field);
    if (auto* pda = std::get_if<automata::Pda>(&automaton)) return std::move(*pda);
    throw Refusal::invalid("needs-pushdown-automaton"_code);
}

Acceptance acceptance_from(const Field& field) {
    return field.option<Acceptance>(
        {{"final-state", Acceptance::final_state}, {"empty-stack", Acceptance::empty_stack}});
}

Json automaton_json(const AutomatonDraft& draft) {
    Json json;
    json["kind"] = draft.has_stack ? "pushdown" : "finite";
    json["states"] = draft.states;
    json["terminals"] = draft.terminals;
    json["start"] = draft.start;
    json["final"] = draft.finals;
    if (draft.has_stack) {
        json["stackSymbols"] = draft.stack_symbols;
        json["bottom"] = draft.bottom;
        json["acceptance"] = draft.acceptance == Acceptance::final_state ? "final-state" : "empty-stack";
    }
    Json& moves = json["moves"] = Json::array();
    for (const AutomatonDraft::Move& move : draft.moves) {
        Json& written = moves.emplace_back();
        written["from"] = move.from;
        written["read"] = move.read.empty() ? Json() : Json(move.read);
        written["to"] = move.to;
        if (draft.has_stack) {
            written["pop"] = move.pop;
            written["push"] = move.push;
        }
    }
    return json;
}

} // namespace derivo
