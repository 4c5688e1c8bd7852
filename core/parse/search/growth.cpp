#include "parse/search/growth.hpp"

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
    const std::optional<ContextFreeGrammar> for_cyk = grammar_for_cyk(grammar, budget);
    std::vector<PrefixCost> costs;
    const auto record = [&](std::size_t length, const Search& done) {
        costs.push_back({length, done.forms, done.found.has_value()});
        if (for_cyk) costs.back().cyk_checks = cyk_checks_for(*for_cyk, length);
    };

    const std::size_t stride = (word.size() + most_rows - 1) / most_rows;
    for (std::size_t length = stride; length < word.size(); length += stride) {
        const Form prefix(word.begin(), word.begin() + static_cast<std::ptrdiff_t>(length));
        record(length, search(grammar, {grammar.start()}, prefix, options, budget));
        if (!costs.back().finished) break;
    }
    record(word.size(), whole);
    return costs;
}

} // namespace derivo
