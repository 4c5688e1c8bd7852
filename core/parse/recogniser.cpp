#include "parse/recogniser.hpp"

#include <algorithm>
#include <utility>

#include "analysis/normal_forms.hpp"
#include "parse/cyk/cyk_table.hpp"
#include "parse/ghr/ghr_matrix.hpp"
#include "transform/chomsky.hpp"

namespace derivo {
namespace {

/// Outside these lengths CYK does not repay its conversion, or its table.
constexpr std::size_t shortest_for_cyk = 64;
constexpr std::size_t longest_for_cyk = 10'000;

/// The verdict, unless the attempt meets a limit within its allowance of work.
template <class Attempt>
std::optional<bool> verdict_within(std::uint64_t work, Budget& budget, Attempt attempt) {
    Budget allowance = budget.portion(std::min(work, budget.total() / 2));
    std::optional<bool> verdict;
    try {
        verdict = attempt(allowance);
    } catch (const Refusal& refusal) {
        if (refusal.kind != Refusal::Kind::limit) throw;
    }
    budget.spend(allowance.spent());
    return verdict;
}

} // namespace

Recogniser::Recogniser(ContextFreeGrammar grammar) : grammar_(std::move(grammar)), dotted_(grammar_) {}

bool Recogniser::accepts(const Word& word, Algorithm algorithm, Budget& budget) {
    if (algorithm == Algorithm::cyk) return by_cyk(word, budget);
    if (algorithm == Algorithm::ghr) return ghr_matrix(grammar_, word, budget).accepted;
    const bool suits_cyk = word.size() >= shortest_for_cyk && word.size() <= longest_for_cyk;
    return algorithm == Algorithm::automatic && suits_cyk ? by_either(word, budget) : by_earley(word, budget);
}

std::optional<Rejection> Recogniser::rejection(const Word& word, Budget& budget) const {
    return earley_chart(dotted_, word, Keep::verdict, budget).rejection;
}

bool Recogniser::by_cyk(const Word& word, Budget& budget) {
    if (!chomsky_) {
        chomsky_.emplace(is_chomsky_form(grammar_) ? grammar_ : chomsky(grammar_, {}, budget).grammar);
    }
    return CykTable(*chomsky_, word, budget).accepted();
}

bool Recogniser::by_earley(const Word& word, Budget& budget) const {
    return !rejection(word, budget);
}

bool Recogniser::by_either(const Word& word, Budget& budget) {
    const auto earley = [&](Budget& allowance) { return by_earley(word, allowance); };
    const auto cyk = [&](Budget& allowance) { return by_cyk(word, allowance); };
    const std::uint64_t like_cyk = std::uint64_t{dotted_.size()} * word.size() * word.size();
    if (const auto verdict = verdict_within(like_cyk, budget, earley)) return *verdict;
    if (const auto verdict = verdict_within(budget.total(), budget, cyk)) return *verdict;
    return by_earley(word, budget);
}

} // namespace derivo
