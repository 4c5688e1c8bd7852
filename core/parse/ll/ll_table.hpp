// The LL(1) table. A → α is in the cell (A, a) if a is in FIRST(α), or α is nullable and a is in FOLLOW(A).
// A cell with two rules is a conflict.
#pragma once

#include <vector>

#include "parse/tables/table_grammar.hpp"

namespace derivo {

struct LlEntry {
    RuleIndex rule = 0;
    /// The lookahead is not in FIRST(α): it is here because α is nullable.
    bool by_follow = false;
};

class LlTable {
public:
    /// The grammar must outlive the table.
    LlTable(const TableGrammar& grammar, Budget& budget);

    [[nodiscard]] const TableGrammar& grammar() const { return grammar_; }
    [[nodiscard]] std::vector<LlEntry> cell(Variable variable, Lookahead lookahead) const;
    /// The columns of a row that hold some rule.
    [[nodiscard]] const LookaheadSet& filled(Variable variable) const { return filled_[variable]; }
    /// The columns of a row that hold several.
    [[nodiscard]] const LookaheadSet& conflicts(Variable variable) const { return conflicts_[variable]; }
    [[nodiscard]] std::size_t conflict_count() const { return conflict_count_; }

private:
    const TableGrammar& grammar_;
    /// FIRST of each rule's body, and whether it is nullable.
    std::vector<LookaheadSet> first_of_;
    std::vector<bool> nullable_;
    ByVariable<LookaheadSet> filled_;
    ByVariable<LookaheadSet> conflicts_;
    std::size_t conflict_count_ = 0;
};

} // namespace derivo
