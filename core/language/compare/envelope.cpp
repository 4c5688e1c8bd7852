#include "language/compare/envelope.hpp"

#include <algorithm>
#include <string>

#include "analysis/components.hpp"
#include "automata/finite/minimise.hpp"

namespace derivo {

using automata::State;

bool has_exact_envelope(const BinaryGrammar& grammar) {
    const Components groups = strong_components(children_of(grammar.nodes));
    return std::none_of(groups.members.begin(), groups.members.end(),
                        [&](const std::vector<NodeId>& members) {
                            bool on_left = false;
                            bool on_right = false;
                            for (const NodeId member : members) {
                                for (const auto& [left, right] : grammar.nodes[member].pairs) {
                                    on_left = on_left || groups.of[left] == groups.of[member];
                                    on_right = on_right || groups.of[right] == groups.of[member];
                                }
                            }
                            return on_left && on_right;
                        });
}

automata::Dfa regular_envelope(const BinaryGrammar& grammar, const Vocabulary& vocabulary, Budget& budget) {
    const Components groups = strong_components(children_of(grammar.nodes));
    automata::Nfa nfa{automata::joint_alphabet(vocabulary)};
    const auto new_state = [&] {
        budget.spend(200);
        return nfa.states.add(std::to_string(nfa.states.size()));
    };
    nfa.start = new_state();
    const State end = new_state();
    nfa.states.set_final(end);
    if (grammar.empty_trees > 0) nfa.add_move(nfa.start, std::nullopt, end);

    // The words of a node are to lead from one state to another.
    struct Path {
        State from;
        NodeId node;
        State to;
    };
    std::vector<Path> pending;
    if (grammar.start) pending.push_back({nfa.start, *grammar.start, end});
    // Each use of a group gets its own copy: an entry for every member, and an exit just after it.
    std::vector<State> entry(grammar.nodes.size());
    while (!pending.empty()) {
        const Path wanted = pending.back();
        pending.pop_back();
        if (const auto letter = grammar.nodes[wanted.node].letter) {
            nfa.add_move(wanted.from, letter, wanted.to);
            continue;
        }
        const std::uint32_t group = groups.of[wanted.node];
        for (const NodeId member : groups.members[group]) {
            entry[member] = new_state();
            new_state();
        }
        const auto connect = [&](const Path& path) {
            if (groups.of[path.node] == group) {
                nfa.add_move(path.from, std::nullopt, entry[path.node]);
                nfa.add_move(entry[path.node] + 1, std::nullopt, path.to);
            } else {
                pending.push_back(path);
            }
        };
        connect(wanted);
        for (const NodeId member : groups.members[group]) {
            for (const NodeId unit : grammar.nodes[member].units)
                connect({entry[member], unit, entry[member] + 1});
            for (const auto& [left, right] : grammar.nodes[member].pairs) {
                const State middle = new_state();
                connect({entry[member], left, middle});
                connect({middle, right, entry[member] + 1});
            }
        }
    }
    return automata::minimal_dfa(nfa, nfa.alphabet, budget);
}

} // namespace derivo
