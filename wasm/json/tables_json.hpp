// What the answers about LL and LR tables share. The end of the input is null, and rules are numbered as
// the caller gave them.
#pragma once

#include <cstddef>

#include "json/parse_request.hpp"
#include "parse/tables/conflict_prefix.hpp"
#include "parse/tables/trace.hpp"

namespace derivo {

/// The rows that the options `offset` and `limit` ask for: all of them by default.
struct RowWindow {
    std::size_t from;
    std::size_t to;

    RowWindow(const Field& options, std::size_t rows);
};

/// Writes one answer, and refuses once it has too many entries.
class TablesWriter {
public:
    /// Precondition: `grammar` was read from `field`, and `tables` made from its rules.
    TablesWriter(const Field& field, const ContextFreeGrammar& grammar, const TableGrammar& tables);

    [[nodiscard]] Json symbol(Symbol symbol);
    [[nodiscard]] Json lookahead(Lookahead lookahead);
    [[nodiscard]] Json lookaheads(const LookaheadSet& set);
    /// A rule of the given grammar. Any other index, such as Marking::no_rule, is null.
    [[nodiscard]] Json given_rule(RuleIndex rule);
    /// One of the useful rules. S′ → S is null.
    [[nodiscard]] Json rule(RuleIndex rule);
    [[nodiscard]] Json useless_rules();
    [[nodiscard]] Json prefix(const ConflictPrefix& prefix);
    [[nodiscard]] Json trace(const TableTrace& trace);

private:
    const ContextFreeGrammar& grammar_;
    const TableGrammar& tables_;
    GivenRules given_;
    NameWriter name_;
    std::size_t entries_ = 0;
};

} // namespace derivo
