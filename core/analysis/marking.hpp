// Marking, as done by hand: each round marks the variables that the earlier rounds justify,
// until a round marks nothing.
#pragma once

#include <cstdint>
#include <limits>
#include <vector>

#include "grammar/grammar.hpp"

namespace derivo {

struct Marking {
    static constexpr RuleIndex no_rule = std::numeric_limits<RuleIndex>::max();

    /// The variables that each round marks. No round is empty.
    std::vector<std::vector<Variable>> rounds;
    /// From 1, or 0 for a variable left unmarked.
    ByVariable<std::uint32_t> round_of;
    /// The rule that marks each variable, or no_rule. It relies on earlier rounds only.
    ByVariable<RuleIndex> rule_of;

    explicit Marking(std::size_t variables = 0) : round_of(variables), rule_of(variables, no_rule) {}

    [[nodiscard]] bool contains(Variable variable) const { return round_of[variable] != 0; }
    [[nodiscard]] bool contains(Symbol symbol) const {
        return symbol.is_variable() && contains(symbol.variable());
    }

    /// Does nothing to a marked variable. Precondition: `round` is the last round or the one after it.
    void mark(Variable variable, std::uint32_t round, RuleIndex rule);
};

enum class Terminals : std::uint8_t { marked, unmarked };

/// Marks the head of each rule whose whole body is marked.
/// Each rule counts its unmarked symbols, so the cost is linear, apart from sorting each round.
[[nodiscard]] Marking mark_heads(const ContextFreeGrammar& grammar, Terminals terminals);

} // namespace derivo
