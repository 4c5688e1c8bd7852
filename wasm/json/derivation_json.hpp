// Sentential forms and derivations, as web/engine/calls/derivation.ts types them.
#pragma once

#include <optional>
#include <vector>

#include "json/field.hpp"
#include "parse/search/derivation.hpp"
#include "parse/split.hpp"

namespace derivo {

/// Reads strings of variables and terminals. Any other character becomes a new terminal, so that rules can
/// rewrite any text.
class FormReader {
public:
    static constexpr Limit form_length{2'000, "form-too-long"_code};

    explicit FormReader(const Grammar& grammar);

    /// From text to be split, or an array of names.
    [[nodiscard]] Form form_from(const Field& field, Budget& budget);
    /// As form_from, but an absent field means the start.
    [[nodiscard]] Form first_form_from(const Field& field, Budget& budget);

    /// The grammar with the terminals added so far. Its symbols and rule indexes are the same.
    [[nodiscard]] Grammar grammar() const { return {vocabulary_, given_.start(), given_.rules()}; }

private:
    [[nodiscard]] Symbol symbol_named(const std::string& name);

    Grammar given_;
    Vocabulary vocabulary_;
    WordSplitter splitter_;
};

/// A grammar drops repeated rules, but steps number rules as the caller did.
class RuleNumbers {
public:
    /// For a grammar that the answer itself lists.
    explicit RuleNumbers(const Grammar& grammar);
    /// Precondition: `grammar` was read from `field`.
    RuleNumbers(const Field& field, const Grammar& grammar);

    /// The one of `moves` that a `{rule, position}` names.
    [[nodiscard]] std::optional<Rewrite> move_from(const Field& field,
                                                   const std::vector<Rewrite>& moves) const;
    [[nodiscard]] Json moves_json(const std::vector<Rewrite>& moves) const;

private:
    std::vector<RuleIndex> rule_at_;
    std::vector<std::size_t> first_place_;
};

/// Its forms and its steps, each with the context that its rule keeps.
[[nodiscard]] Json derivation_json(const Grammar& grammar, Form form, const std::vector<Rewrite>& steps,
                                   const RuleNumbers& numbers);

/// As a flat tree, in which a variable that has not been rewritten looks like a terminal.
[[nodiscard]] Json growing_tree_json(const std::vector<GrowingNode>& nodes, const Vocabulary& vocabulary);

} // namespace derivo
