// The names of a grammar's symbols. A vocabulary only grows, so a symbol keeps its meaning through
// every transformation, even once no rule mentions it.
#pragma once

#include <optional>
#include <string>
#include <unordered_map>
#include <vector>

#include "grammar/symbol.hpp"

namespace derivo {

class Vocabulary {
public:
    /// The variable with this name, added if it is new. Refuses the name of a terminal.
    Variable add_variable(const std::string& name);
    /// The terminal with this name, added if it is new. Refuses the name of a variable.
    Terminal add_terminal(const std::string& name);

    [[nodiscard]] std::optional<Symbol> find(const std::string& name) const;
    [[nodiscard]] const std::string& name(Symbol symbol) const;

    /// In the order they were added.
    [[nodiscard]] const std::vector<Variable>& variables() const { return variables_; }
    [[nodiscard]] const std::vector<Terminal>& terminals() const { return terminals_; }

private:
    std::vector<Variable> variables_;
    std::vector<Terminal> terminals_;
    std::vector<std::string> variable_names_;
    std::vector<std::string> terminal_names_;
    std::unordered_map<std::string, Symbol> symbols_;
};

} // namespace derivo
