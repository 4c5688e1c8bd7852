// References for the parsers, straight from the definitions and with no thought for speed.
#pragma once

#include <array>
#include <optional>
#include <set>
#include <vector>

#include "grammar/grammar.hpp"

namespace derivo::testing {

/// Which variables derive which parts of one word, by applying every rule until nothing new appears.
class NaiveParts {
public:
    NaiveParts(const ContextFreeGrammar& grammar, Word word);

    [[nodiscard]] bool derives(Symbol symbol, std::size_t from, std::size_t to) const;
    [[nodiscard]] bool accepted() const { return derives(grammar_.start(), 0, word_.size()); }

    /// Whether some word of the language begins with the whole of this one.
    [[nodiscard]] bool begins_a_word() const;

    /// Set, rule, dot and origin of every Earley item.
    [[nodiscard]] std::set<std::array<std::size_t, 4>> earley_items() const;

    /// The trees that use at most so many rules, as leftmost derivations.
    [[nodiscard]] std::set<std::vector<RuleIndex>> trees(std::size_t most_rules) const;

    /// Absent if some tree has a variable under itself over the same part. Counts modulo 2⁶⁴.
    [[nodiscard]] std::optional<std::uint64_t> count() const;

private:
    struct Counter;

    /// The ends of the parts from `from` that the symbols [first, last) of a form derive.
    [[nodiscard]] std::set<std::size_t> ends(const Form& form, std::size_t first, std::size_t last,
                                             std::size_t from) const;
    [[nodiscard]] std::size_t place(Variable variable, std::size_t from, std::size_t to) const {
        return (variable.index * (word_.size() + 1) + from) * (word_.size() + 1) + to;
    }

    const ContextFreeGrammar& grammar_;
    Word word_;
    std::vector<bool> derives_;
};

} // namespace derivo::testing
