#include "automata/finite/regular_grammar.hpp"

#include <string>
#include <utility>
#include <vector>

#include "grammar/limits.hpp"
#include "transform/fresh_names.hpp"

namespace derivo::automata {
namespace {

bool is_linear_to(Linearity side, const Rule& rule) {
    if (!is_context_free(rule)) return false;
    for (std::size_t i = 0; i < rule.right.size(); ++i) {
        const bool at_end = side == Linearity::right ? i + 1 == rule.right.size() : i == 0;
        if (rule.right[i].is_variable() && !at_end) return false;
    }
    return true;
}

const Rule* first_not_linear_to(Linearity side, const Grammar& grammar) {
    for (const Rule& rule : grammar.rules()) {
        if (!is_linear_to(side, rule)) return &rule;
    }
    return nullptr;
}

Refusal not_regular(const Grammar& grammar) {
    const auto spelled = [&](const Rule& rule) {
        std::string text;
        for (const Symbol symbol : rule.left) text += grammar.vocabulary().name(symbol) + " ";
        text += rule.right.empty() ? "→ λ" : "→";
        for (const Symbol symbol : rule.right) text += " " + grammar.vocabulary().name(symbol);
        return text;
    };
    for (const Rule& rule : grammar.rules()) {
        if (!is_linear_to(Linearity::right, rule) && !is_linear_to(Linearity::left, rule)) {
            return Refusal::invalid("not-regular-rule"_code, {spelled(rule)});
        }
    }
    return Refusal::invalid("not-regular-mixed"_code,
                            {spelled(*first_not_linear_to(Linearity::left, grammar)),
                             spelled(*first_not_linear_to(Linearity::right, grammar))});
}

bool looks_like_variable(const std::string& name) {
    return name[0] >= 'A' && name[0] <= 'Z' && name.find_first_not_of("0123456789'", 1) == std::string::npos;
}

} // namespace

std::optional<Linearity> linearity_of(const Grammar& grammar) {
    for (const Linearity side : {Linearity::right, Linearity::left}) {
        if (first_not_linear_to(side, grammar) == nullptr) return side;
    }
    return std::nullopt;
}

Nfa nfa_of(const Grammar& grammar) {
    const std::optional<Linearity> side = linearity_of(grammar);
    if (!side) throw not_regular(grammar);
    const bool is_right = side == Linearity::right;

    const Vocabulary& vocabulary = grammar.vocabulary();
    Nfa nfa{.alphabet = joint_alphabet(vocabulary)};
    for (const Variable variable : vocabulary.variables()) nfa.states.add(vocabulary.name(variable));

    // A rule with no variable ends a right-linear derivation, and begins the word of a left-linear one.
    std::optional<State> outside;
    if (is_right) {
        nfa.start = grammar.start().index;
    } else {
        outside = nfa.start = nfa.states.add_fresh("q0");
        nfa.states.set_final(grammar.start().index);
    }

    for (const Rule& rule : grammar.rules()) {
        const State head = rule.left[0].variable().index;
        Word word;
        std::optional<State> other;
        for (const Symbol symbol : rule.right) {
            if (symbol.is_terminal()) word.push_back(symbol.terminal());
            if (symbol.is_variable()) other = symbol.variable().index;
        }
        if (!is_right) {
            nfa.add_path(other.value_or(*outside), word, head);
        } else if (rule.right.empty()) {
            nfa.states.set_final(head);
        } else {
            if (!other && !outside) nfa.states.set_final(*(outside = nfa.states.add_fresh("F")));
            nfa.add_path(head, word, other ? *other : *outside);
        }
    }
    return nfa;
}

ContextFreeGrammar grammar_of(const Nfa& nfa) {
    const States& states = nfa.states;
    Vocabulary vocabulary = nfa.alphabet;
    bool keep_names = true;
    for (State state = 0; state < states.size(); ++state) {
        keep_names =
            keep_names && looks_like_variable(states.name(state)) && !vocabulary.find(states.name(state));
    }

    FreshNames fresh;
    Vocabulary taken = vocabulary;
    const std::string start_name = taken.find("S") ? fresh.next(taken) : "S";
    taken.add_variable(start_name);
    for (State state = 0; state < states.size(); ++state) {
        const std::string renamed = state == nfa.start ? start_name : fresh.next(taken);
        vocabulary.add_variable(keep_names ? states.name(state) : renamed);
    }

    std::vector<Production> rules;
    const std::vector<std::vector<MoveIndex>> leaving = moves_by_state(nfa);
    const auto add_rules_of = [&](State state) {
        for (const MoveIndex index : leaving[state]) {
            const Nfa::Move& move = nfa.moves[index];
            const Variable to{move.to};
            rules.push_back({{state}, move.read ? Form{*move.read, to} : Form{to}});
        }
        if (states.is_final(state)) rules.push_back({{state}, {}});
    };
    add_rules_of(nfa.start);
    for (State state = 0; state < states.size(); ++state) {
        if (state != nfa.start) add_rules_of(state);
    }
    limits::rules.check(rules.size());
    return {std::move(vocabulary), {nfa.start}, std::move(rules)};
}

} // namespace derivo::automata
