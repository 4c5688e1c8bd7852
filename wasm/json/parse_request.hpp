// What every call that parses one word begins with.
#pragma once

#include <vector>

#include "grammar/budget.hpp"
#include "grammar/grammar.hpp"
#include "json/field.hpp"

namespace derivo {

struct ParseRequest {
    /// With the terminal that stands for unknown symbols: see WordReader.
    ContextFreeGrammar grammar;
    Word word;
};

[[nodiscard]] ParseRequest parse_request_from(const Field& request, Budget& budget);

/// A grammar drops repeated rules, but answers number rules as the caller did.
class GivenRules {
public:
    /// Precondition: `grammar` was read from `field`.
    GivenRules(const Field& field, const ContextFreeGrammar& grammar);

    /// The place of the rule's first occurrence.
    [[nodiscard]] std::size_t place_of(RuleIndex rule) const { return places_[rule]; }
    [[nodiscard]] Json places_json(const std::vector<RuleIndex>& rules) const;
    /// The grammar as given, repeats and all.
    [[nodiscard]] Json grammar_json(const Field& field) const;

private:
    const ContextFreeGrammar& grammar_;
    std::vector<Production> given_;
    std::vector<std::size_t> places_;
};

/// Writes the names of one answer, and refuses once they make it too large.
class NameWriter {
public:
    static constexpr Limit megabytes{32, "answer-too-large"_code};

    explicit NameWriter(const Vocabulary& vocabulary) : vocabulary_(vocabulary) {}

    [[nodiscard]] Json operator()(Symbol symbol);

private:
    const Vocabulary& vocabulary_;
    std::uint64_t bytes_ = 0;
};

} // namespace derivo
