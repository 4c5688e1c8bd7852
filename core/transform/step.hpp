// A transformation's working, as data.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "grammar/code.hpp"
#include "grammar/grammar.hpp"

namespace derivo {

struct Step {
    /// The part of the method.
    Code stage;
    /// What happened and why.
    Code code;
    /// The symbols that the step is about.
    std::vector<Symbol> symbols;
    /// The rules that justify it, all in the grammar that the step is applied to.
    std::vector<Production> because;
    std::vector<Production> removed;
    std::vector<Production> added;
    /// The round of marking, from 1, or 0 for any other step.
    std::uint32_t round = 0;
    /// The new start.
    std::optional<Variable> start;
};

/// Applying the steps in order to the given grammar gives the start and the rules of `grammar`.
/// Its vocabulary extends the given one, so it names the symbols of every step.
struct Transformed {
    ContextFreeGrammar grammar;
    std::vector<Step> steps;
};

} // namespace derivo
