#include "grammar/vocabulary.hpp"

#include "grammar/refusal.hpp"

namespace derivo {

Variable Vocabulary::add_variable(const std::string& name) {
    const Variable next{static_cast<std::uint32_t>(variables_.size())};
    const auto [entry, is_new] = symbols_.try_emplace(name, next);
    if (entry->second.is_terminal()) throw Refusal::invalid("variable-and-terminal"_code, {name});
    if (is_new) {
        variables_.push_back(next);
        variable_names_.push_back(name);
    }
    return entry->second.variable();
}

Terminal Vocabulary::add_terminal(const std::string& name) {
    const Terminal next{static_cast<std::uint32_t>(terminals_.size())};
    const auto [entry, is_new] = symbols_.try_emplace(name, next);
    if (entry->second.is_variable()) throw Refusal::invalid("variable-and-terminal"_code, {name});
    if (is_new) {
        terminals_.push_back(next);
        terminal_names_.push_back(name);
    }
    return entry->second.terminal();
}

std::optional<Symbol> Vocabulary::find(const std::string& name) const {
    const auto entry = symbols_.find(name);
    if (entry == symbols_.end()) return std::nullopt;
    return entry->second;
}

const std::string& Vocabulary::name(Symbol symbol) const {
    return symbol.is_variable() ? variable_names_[symbol.variable().index]
                                : terminal_names_[symbol.terminal().index];
}

} // namespace derivo
