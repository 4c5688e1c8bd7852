// Earley's algorithm on an automaton instead of a word: between which states can each rule be read?
#pragma once

#include <boost/unordered/unordered_flat_map.hpp>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <vector>

#include "automata/finite/nfa.hpp"
#include "grammar/budget.hpp"
#include "grammar/grammar.hpp"

namespace derivo {

class Spans {
public:
    using State = automata::State;

    /// One symbol of a body, read from one state to another.
    struct Link {
        State from;
        State to;
        /// The move that reads a terminal.
        automata::MoveIndex move = 0;
    };

    /// Precondition: the automaton has no λ moves, and the grammar's terminals. The grammar must outlive it.
    Spans(const ContextFreeGrammar& grammar, const automata::Nfa& automaton, Budget& budget);

    /// Whether the variable derives a word that leads from one state to the other. Only states where the
    /// variable can occur are known.
    [[nodiscard]] bool joins(Variable variable, State from, State to) const;

    /// Shows `visit` each way to read the rule's body between the two states, as a link for each symbol.
    void each_reading(RuleIndex rule, State from, State to,
                      const std::function<void(const std::vector<Link>&)>& visit) const;

private:
    /// The body has been read up to the dot, from `origin` to `state`.
    struct Item {
        RuleIndex rule;
        std::uint32_t dot;
        State origin;
        State state;
        bool operator==(const Item&) const = default;
    };
    struct ItemHash {
        std::size_t operator()(const Item& item) const;
    };

    const ContextFreeGrammar& grammar_;
    /// The links by which each item's dot got there.
    boost::unordered_flat_map<Item, std::vector<Link>, ItemHash> links_;
};

} // namespace derivo
