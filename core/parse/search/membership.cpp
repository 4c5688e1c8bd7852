#include "parse/search/membership.hpp"

#include <utility>

#include "transform/pipeline.hpp"

namespace derivo {

std::optional<Grammar> made_searchable(const Grammar& grammar, Budget& budget) {
    if (!has_only_context_free_rules(grammar) || never_shrinks(grammar, {grammar.start()}))
        return std::nullopt;
    return as_grammar(run_pipeline(well_formed_pipeline(), as_context_free(grammar), {}, budget).grammar);
}

Membership::Membership(Grammar grammar) : grammar_(std::move(grammar)) {
    if (has_only_context_free_rules(grammar_)) parsers_.emplace(as_context_free(grammar_));
}

std::optional<bool> Membership::accepts(const Word& word, Algorithm algorithm, Budget& budget,
                                        const SearchOptions& options) {
    if (parsers_) return parsers_->accepts(word, algorithm, budget);
    if (algorithm == Algorithm::automatic) return by_search(word, budget, options);
    // Refuses, naming the rule in the way.
    return Recogniser(as_context_free(grammar_)).accepts(word, algorithm, budget);
}

std::optional<bool> Membership::by_search(const Word& word, Budget& budget,
                                          const SearchOptions& options) const {
    const std::optional<Grammar> converted = made_searchable(grammar_, budget);
    const Grammar& grammar = converted ? *converted : grammar_;
    return search(grammar, {grammar.start()}, as_form(word), options, budget).found;
}

std::optional<Rejection> Membership::rejection(const Word& word, Budget& budget) const {
    return parsers_ ? parsers_->rejection(word, budget) : std::nullopt;
}

} // namespace derivo
