#include "language/closure/with_automaton.hpp"

#include <algorithm>
#include <optional>
#include <string>
#include <utility>

#include "automata/finite/minimise.hpp"
#include "language/closure/triples.hpp"

namespace derivo {
namespace {

automata::State add_numbered_state(automata::Nfa& nfa) {
    return nfa.states.add("q" + std::to_string(nfa.states.size()));
}

ConstructionWithAutomaton filtered_by(const automata::Dfa& dfa, const ContextFreeGrammar& operand,
                                      Budget& budget) {
    Transducer copier{{dfa.alphabet()}};
    const std::vector<bool> live = live_states(dfa);
    std::vector<automata::State> numbers(dfa.size());
    for (automata::State state = 0; state < dfa.size(); ++state) {
        if (state != automata::Dfa::start && !live[state]) continue;
        numbers[state] = add_numbered_state(copier.automaton);
        copier.automaton.states.set_final(numbers[state], dfa.is_final(state));
    }
    for (automata::State state = 0; state < dfa.size(); ++state) {
        for (const Terminal read : dfa.terminals()) {
            if (!live[dfa.next(state, read)]) continue;
            copier.automaton.add_move(numbers[state], read, numbers[dfa.next(state, read)]);
            copier.writes.push_back({read});
        }
    }
    Workbench bench(operand, {}, budget);
    apply_triples(bench, copier);
    return {std::move(bench).finish(), std::move(copier.automaton)};
}

automata::Dfa over_terminals_of(const ContextFreeGrammar& operand, const automata::Nfa& regular,
                                Budget& budget) {
    return minimal_dfa(regular, automata::joint_alphabet(operand.vocabulary()), budget);
}

/// A symbol whose image is λ can go anywhere. Gives what to write wherever it can: a variable for any run of
/// them.
Form any_erased_symbols(Builder& builder, const Morphism& morphism) {
    std::optional<Variable> run;
    std::vector<Production> rules;
    for (const Image& image : morphism) {
        if (!image.word.empty()) continue;
        if (!run) run = builder.new_variable();
        rules.push_back({*run, {*builder.vocabulary().find(image.symbol), *run}});
    }
    if (!run) return {};
    rules.push_back({*run, {}});
    builder.begin("closure-erased"_code);
    builder.apply({.code = "erased-run"_code, .symbols = {*run}, .added = std::move(rules)});
    return {*run};
}

} // namespace

ConstructionWithAutomaton intersection_with_regular(const ContextFreeGrammar& operand,
                                                    const automata::Nfa& regular, Budget& budget) {
    return filtered_by(over_terminals_of(operand, regular, budget), operand, budget);
}

ConstructionWithAutomaton difference_with_regular(const ContextFreeGrammar& operand,
                                                  const automata::Nfa& regular, Budget& budget) {
    return filtered_by(complement(over_terminals_of(operand, regular, budget)), operand, budget);
}

ConstructionWithAutomaton inverse_morphism_of(const ContextFreeGrammar& operand, const Morphism& morphism,
                                              Budget& budget) {
    std::vector<std::string> brought;
    for (const Image& image : morphism) brought.push_back(image.symbol);
    Workbench bench(operand, brought, budget);
    const Vocabulary& vocabulary = bench.given().vocabulary();

    Transducer loops{
        {automata::joint_alphabet(operand.vocabulary())}, {}, any_erased_symbols(bench.builder(), morphism)};
    automata::Nfa& nfa = loops.automaton;
    nfa.states.set_final(add_numbered_state(nfa));
    for (const Image& image : morphism) {
        const auto is_terminal = [&](const std::string& name) { return nfa.alphabet.find(name).has_value(); };
        if (!std::all_of(image.word.begin(), image.word.end(), is_terminal)) continue;
        automata::State from = nfa.start;
        for (std::size_t i = 0; i < image.word.size(); ++i) {
            const bool closes = i + 1 == image.word.size();
            const automata::State to = closes ? nfa.start : add_numbered_state(nfa);
            nfa.add_move(from, nfa.alphabet.find(image.word[i])->terminal(), to);
            Form& written = loops.writes.emplace_back(closes ? loops.opening : Form{});
            if (closes) written.insert(written.begin(), *vocabulary.find(image.symbol));
            from = to;
        }
    }
    apply_triples(bench, loops);
    return {std::move(bench).finish(), std::move(nfa)};
}

} // namespace derivo
