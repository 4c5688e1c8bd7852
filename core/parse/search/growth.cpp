#include "parse/search/growth.hpp"

#include <algorithm>

#include "analysis/normal_forms.hpp"
#include "transform/chomsky.hpp"

namespace derivo {
namespace {

/// Absent also if Chomsky form would be past the limits.
std::optional<ContextFreeGrammar> grammar_for_cyk(const Grammar& grammar, Budget& budget) {
    if (!has_only_context_free_rules(grammar)) return std::nullopt;
    const ContextFreeGrammar given = as_context_free(grammar);
    try {
        return is_chomsky_form(given) ? given : chomsky(given, {}, budget).grammar;
    } catch (const Refusal&) {
        return std::nullopt;
    }
}

std::uint64_t cyk_checks_for(const ContextFreeGrammar& grammar, std::uint64_t n) {
    std::uint64_t checks = 0;
    for (const Production& rule : grammar.rules()) {
        if (!rule.body.empty()) checks += rule.body.size() == 1 ? n : (n * n * n - n) / 6;
    }
    return checks;
}

} // namespace

std::vector<PrefixCost> search_growth(const Grammar& grammar, const Word& word, const Search& whole,
                                      const SearchOptions& options, Budget& budget) {
    constexpr std::size_t most_rows = 24;
    constexpr std::size_t longest_added = 18;
    constexpr std::uint64_t forms_for_longer_words = 30'000;
    const std::optional<ContextFreeGrammar> for_cyk = grammar_for_cyk(grammar, budget);
    std::vector<PrefixCost> costs;
    const auto record = [&](std::size_t length, const Search& done) {
        costs.push_back({length, done.forms, done.found.has_value()});
        if (for_cyk) costs.back().cyk_checks = cyk_checks_for(*for_cyk, length);
    };

    const std::size_t stride = (word.size() + most_rows - 1) / most_rows;
    // False if the search gives up.
    const auto measure = [&](std::size_t length, const SearchOptions& within) {
        Form target;
        while (target.size() < length) target.emplace_back(word[target.size() % word.size()]);
        record(length, search(grammar, {grammar.start()}, target, within, budget));
        return costs.back().finished;
    };
    for (std::size_t length = stride; length < word.size(); length += stride) {
        if (!measure(length, options)) break;
    }
    record(word.size(), whole);

    // On a short word the search is cheaper than CYK, so the comparison goes on to where it is not.
    if (!for_cyk || word.empty() || !whole.found) return costs;
    const SearchOptions brief{std::min(options.most_forms, forms_for_longer_words), options.prune};
    for (std::size_t length = word.size() + 1; length <= longest_added; ++length) {
        if (!measure(length, brief)) break;
    }
    return costs;
}

} // namespace derivo
