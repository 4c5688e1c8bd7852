#include "transform/early_split.hpp"

#include <algorithm>

#include "analysis/nullable.hpp"
#include "grammar/limits.hpp"
#include "transform/long_rules.hpp"

namespace derivo {
namespace {

/// An upper bound on what removing λ rules would add for some long rules.
struct Growth {
    std::vector<Production> sources;
    Production worst;
    std::uint64_t rules = 0;
    std::uint64_t symbols = 0;
};

Growth growth_of(const ContextFreeGrammar& grammar, std::size_t least_nullable) {
    constexpr std::size_t past_any_limit = 30;
    const Marking nullable = nullable_variables(grammar);
    Growth growth;
    std::size_t most = 0;
    for (const Production& rule : grammar.rules()) {
        const auto k = static_cast<std::size_t>(std::count_if(
            rule.body.begin(), rule.body.end(), [&](Symbol symbol) { return nullable.contains(symbol); }));
        if (rule.body.size() <= 2 || k < least_nullable) continue;
        const std::uint64_t versions = (std::uint64_t{1} << std::min(k, past_any_limit)) - 1;
        growth.sources.push_back(rule);
        growth.rules += versions;
        growth.symbols += versions * rule.body.size();
        if (k > most) growth.worst = rule;
        most = std::max(most, k);
    }
    return growth;
}

void split_early(Builder& builder, const std::vector<Production>& rules, const Production& worst) {
    builder.begin("early-split"_code);
    builder.apply({.code = "split-first"_code, .symbols = {worst.head}, .because = {worst}});
    split_rules(builder, rules);
}

} // namespace

void split_if_exploding(Builder& builder) {
    constexpr std::uint64_t tolerable_rules = 2'000;
    const Growth growth = growth_of(builder.grammar(), 3);
    if (growth.rules > tolerable_rules || growth.symbols > limits::grammar_size.most) {
        split_early(builder, growth.sources, growth.worst);
    }
}

void split_all_if_exploding(Builder& builder) {
    // Each symbol of a long version may become a rule.
    constexpr std::uint64_t tolerable_symbols = 2'000;
    const ContextFreeGrammar grammar = builder.grammar();
    const Growth growth = growth_of(grammar, 1);
    if (growth.symbols > tolerable_symbols) split_early(builder, grammar.rules(), growth.worst);
}

} // namespace derivo
