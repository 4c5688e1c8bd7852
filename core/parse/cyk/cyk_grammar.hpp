// A grammar in Chomsky form, indexed as CYK reads it: from right sides to heads.
#pragma once

#include <vector>

#include "grammar/grammar.hpp"

namespace derivo {

struct CykGrammar {
    /// The rules A → BC that share their C.
    struct EndingIn {
        struct Rest {
            Variable head;
            Variable first;
        };
        Variable second;
        std::vector<Rest> rules;
    };

    /// Precondition: Chomsky form. S → λ counts only for the empty word.
    explicit CykGrammar(const ContextFreeGrammar& grammar);

    Variable start;
    std::size_t variable_count;
    bool has_empty_word = false;
    /// For each a, the A with A → a.
    ByTerminal<std::vector<Variable>> heads_of;
    std::vector<EndingIn> binary_rules;
};

} // namespace derivo
