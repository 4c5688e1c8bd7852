// What the closure constructions share. Each starts from the first operand, and works on it by steps.
#pragma once

#include <string>
#include <vector>

#include "transform/builder.hpp"

namespace derivo {

struct Construction {
    /// The first operand, with the terminals of the others. Applying the steps to it gives the result.
    ContextFreeGrammar given;
    Transformed result;
};

/// The first operand on the board, with room for the other operands' symbols.
class Workbench {
public:
    /// The terminals are those that the other operands bring. A variable named like one of them is renamed.
    Workbench(const ContextFreeGrammar& first, const std::vector<std::string>& terminals, Budget& budget);

    /// Its symbols and rule indexes are the first operand's.
    [[nodiscard]] const ContextFreeGrammar& given() const { return given_; }
    [[nodiscard]] Builder& builder() { return builder_; }

    /// Adds another operand's rules, with its number after each name that is taken, and gives its start.
    /// Precondition: its terminals were given to the constructor.
    Variable add_operand(const ContextFreeGrammar& operand, std::size_t number);

    /// Removes the rules that are of no use, if there are any.
    [[nodiscard]] Construction finish() &&;

private:
    ContextFreeGrammar given_;
    Builder builder_;
};

[[nodiscard]] std::vector<std::string> terminal_names(const Vocabulary& vocabulary);

/// The name itself if it is free, or else with as many primes as it takes.
[[nodiscard]] std::string primed_until_free(std::string name, const Vocabulary& taken);

} // namespace derivo
