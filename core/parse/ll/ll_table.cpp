#include "parse/ll/ll_table.hpp"

namespace derivo {
namespace limits {
/// Rules times lookaheads.
constexpr Limit ll_choices{400'000'000, "ll-table-too-large"_code};
} // namespace limits

LlTable::LlTable(const TableGrammar& grammar, Budget& budget)
    : grammar_(grammar),
      filled_(grammar.useful.variables().size(), no_lookaheads(grammar.useful)),
      conflicts_(filled_) {
    limits::ll_choices.check((std::uint64_t{end_of_input(grammar.useful)} + 1) *
                             grammar.useful.rules().size());
    for (const auto& [head, body] : grammar.useful.rules()) {
        LookaheadSet columns = no_lookaheads(grammar.useful);
        nullable_.push_back(grammar.first.add_first_of(body, columns, budget));
        first_of_.push_back(columns);
        if (nullable_.back()) columns |= grammar.follow[head];
        conflicts_[head] |= filled_[head] & columns;
        filled_[head] |= columns;
    }
    for (const Variable variable : grammar.useful.variables())
        conflict_count_ += conflicts_[variable].count();
}

std::vector<LlEntry> LlTable::cell(Variable variable, Lookahead lookahead) const {
    std::vector<LlEntry> entries;
    for (const RuleIndex rule : grammar_.useful.rules_of(variable)) {
        const bool by_first = first_of_[rule][lookahead];
        if (by_first || (nullable_[rule] && grammar_.follow[variable][lookahead])) {
            entries.push_back({rule, !by_first});
        }
    }
    return entries;
}

} // namespace derivo
