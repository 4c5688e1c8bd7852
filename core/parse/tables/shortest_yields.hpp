// A shortest word of each variable, by Knuth's generalisation of Dijkstra's algorithm. O(n log n).
#pragma once

#include <cstdint>
#include <optional>

#include "grammar/budget.hpp"
#include "grammar/grammar.hpp"

namespace derivo {

class ShortestYields {
public:
    /// A shortest word can be exponentially long, so lengths stop here.
    static constexpr std::uint64_t too_long = 1'000;

    /// The grammar must outlive this. Precondition: its rules have only generating variables.
    explicit ShortestYields(const ContextFreeGrammar& grammar);

    [[nodiscard]] std::uint64_t length(Symbol symbol) const {
        return symbol.is_terminal() ? 1 : lengths_[symbol.variable()];
    }
    /// A shortest word that the form derives, unless it is too long.
    [[nodiscard]] std::optional<Word> of(const Form& form, Budget& budget) const;

private:
    [[nodiscard]] std::uint64_t length(const Form& form) const;

    const ContextFreeGrammar& grammar_;
    ByVariable<std::uint64_t> lengths_;
    ByVariable<std::optional<RuleIndex>> rule_of_;
};

} // namespace derivo
