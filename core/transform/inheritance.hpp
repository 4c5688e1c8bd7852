// Without unit rules, A needs the other bodies of every variable in its unit closure, {B : A ⇒* B by unit
// rules}. The closures of a chain are quadratic in all, so here are two searches that never list them.
#pragma once

#include <cstdint>
#include <vector>

#include "grammar/budget.hpp"
#include "grammar/grammar.hpp"

namespace derivo {

enum class EmptyBodies : std::uint8_t { copied, skipped };

struct Inheritance {
    /// For each variable, a rule for each body that it takes and does not have already.
    ByVariable<std::vector<RuleIndex>> rules;
    /// The copies, and the symbols in them.
    std::uint64_t count = 0;
    std::uint64_t size = 0;

    /// The searches stop, unfinished, once the copies alone are past the limits of a grammar.
    [[nodiscard]] bool within_limits() const;
};

/// Sends each body backwards along the unit rules, so the cost follows the size of the result.
[[nodiscard]] Inheritance inheritance_of_all(const ContextFreeGrammar& grammar, EmptyBodies empty,
                                             Budget& budget);

/// Searches forwards from each heir, which is linear for each.
[[nodiscard]] Inheritance inheritance_of(const ByVariable<bool>& heirs, const ContextFreeGrammar& grammar,
                                         EmptyBodies empty, Budget& budget);

} // namespace derivo
