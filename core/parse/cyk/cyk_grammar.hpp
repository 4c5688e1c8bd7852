// A grammar in Chomsky form, with its rules parted by their shape.
#pragma once

#include <vector>

#include "grammar/grammar.hpp"

namespace derivo {

struct CykGrammar {
    /// A → BC
    struct BinaryRule {
        Variable head;
        Variable first;
        Variable second;
    };

    /// Precondition: Chomsky form. S → λ counts only for the empty word.
    explicit CykGrammar(const ContextFreeGrammar& grammar);

    Variable start;
    std::size_t variable_count;
    bool has_empty_word = false;
    /// For each a, the A with A → a.
    ByTerminal<std::vector<Variable>> heads_of;
    std::vector<BinaryRule> binary_rules;
};

} // namespace derivo
