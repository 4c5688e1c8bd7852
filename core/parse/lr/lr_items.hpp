// LR items A → α•β of a grammar augmented with S′ → S, and the closure of a set of them.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "parse/tables/table_grammar.hpp"

namespace derivo {

/// All the LR(1) items with one rule and dot. In an LR(0) item, `lookaheads` has no room for any.
struct LrItem {
    RuleIndex rule = 0;
    std::uint32_t dot = 0;
    LookaheadSet lookaheads;
};

class LrItems {
public:
    /// The grammar must outlive this.
    LrItems(const TableGrammar& grammar, bool with_lookaheads);

    /// S′ → S, numbered after the grammar's own rules.
    [[nodiscard]] RuleIndex start_rule() const { return static_cast<RuleIndex>(grammar_.given.size()); }
    [[nodiscard]] LrItem start_item() const;
    /// What is after the dot.
    [[nodiscard]] std::span<const Symbol> rest(const LrItem& item) const;

    /// The kernel, and then B → •γ for each A → α•Bβ in the set. Its lookaheads are FIRST(β), and those of
    /// A → α•Bβ too if β is nullable.
    [[nodiscard]] std::vector<LrItem> closure(std::vector<LrItem> kernel, Budget& budget) const;

private:
    const TableGrammar& grammar_;
    Form start_body_;
    LookaheadSet none_;
};

} // namespace derivo
