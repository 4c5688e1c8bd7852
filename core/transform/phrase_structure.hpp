// Phrase-structure form: every rule is xAy → xvy, which rewrites one variable in a context that it keeps.
// Any other rule becomes a chain that changes a symbol at a time, so it grows to the square of its length.
// A grammar that never shrinks stays so.
#pragma once

#include <vector>

#include "grammar/code.hpp"
#include "grammar/grammar.hpp"

namespace derivo {

/// As Step, for rules of any type.
struct RuleReplacement {
    Code code;
    std::vector<Symbol> symbols;
    std::vector<Rule> removed;
    std::vector<Rule> added;
};

struct PhraseStructure {
    static constexpr Code stage = "phrase-structure"_code;

    Grammar grammar;
    std::vector<RuleReplacement> steps;
};

[[nodiscard]] PhraseStructure phrase_structure(const Grammar& grammar);

} // namespace derivo
