#include "transform/builder.hpp"

#include <algorithm>

#include "grammar/limits.hpp"

namespace derivo {
namespace {

constexpr Limit result_rules{limits::rules.most, "result-too-many-rules"_code};
constexpr Limit result_size{limits::grammar_size.most, "result-too-large"_code};

// A later stage may shrink the grammar, so on the way it may pass the limits by these factors.
constexpr std::uint64_t slack_in_rules = 4;
constexpr std::uint64_t slack_in_size = 2;

std::uint64_t size_of(const Production& rule) {
    return 1 + rule.body.size();
}

} // namespace

void require_result_within_limits(std::uint64_t rules, std::uint64_t symbols) {
    result_rules.check(rules);
    result_size.check(symbols);
}

Builder::Builder(const ContextFreeGrammar& grammar, TransformOptions options, Budget& budget)
    : vocabulary_(grammar.vocabulary()),
      start_(grammar.start()),
      options_(std::move(options)),
      budget_(&budget) {
    for (const Production& rule : grammar.rules()) {
        places_.emplace(rule, Place{++rules_numbered_, 0});
        size_ += size_of(rule);
    }
}

ContextFreeGrammar Builder::grammar() const {
    budget_->spend(size_);
    std::vector<std::pair<Place, const Production*>> order;
    order.reserve(places_.size());
    for (const auto& [rule, place] : places_) order.emplace_back(place, &rule);
    std::sort(order.begin(), order.end());

    std::vector<Production> rules;
    rules.reserve(order.size());
    for (const auto& entry : order) rules.push_back(*entry.second);
    return {vocabulary_, start_, std::move(rules)};
}

void Builder::begin(Code stage) {
    stage_ = stage;
    idle_ = true;
}

/// A new start's rules go first, a rewritten rule goes beside its source, and any other goes last.
Builder::Place Builder::place_for(const Step& step, std::size_t added) {
    const std::uint32_t number = ++rules_numbered_;
    const Variable head = step.added[added].head;
    if (step.start == head) return {0, number};

    const std::vector<Production>& sources = step.removed.empty() ? step.because : step.removed;
    if (sources.empty()) return {number, number};
    const Production& source = sources[std::min(added, sources.size() - 1)];
    if (source.head != head) return {number, number};
    // Among the rules that come from one source, λ is written last.
    return {places_.at(source).first, step.added[added].body.empty() ? ~std::uint32_t{0} : number};
}

void Builder::apply(Step step) {
    std::vector<Place> places;
    places.reserve(step.added.size());
    for (std::size_t i = 0; i < step.added.size(); ++i) places.push_back(place_for(step, i));

    for (const Production& rule : step.removed) size_ -= places_.erase(rule) * size_of(rule);
    std::vector<Production> offered = std::exchange(step.added, {});
    for (std::size_t i = 0; i < offered.size(); ++i) {
        budget_->spend(size_of(offered[i]));
        if (!places_.emplace(offered[i], places[i]).second) continue;
        size_ += size_of(offered[i]);
        step.added.push_back(std::move(offered[i]));
    }
    require_room(0, 0);

    start_ = step.start.value_or(start_);
    step.stage = stage_;
    steps_.push_back(std::move(step));
    idle_ = false;
}

void Builder::if_idle(Code why, std::vector<Symbol> symbols) {
    if (idle_) apply({.code = why, .symbols = std::move(symbols)});
}

void Builder::require_room(std::uint64_t rules, std::uint64_t symbols) const {
    require_result_within_limits((places_.size() + rules) / slack_in_rules,
                                 (size_ + symbols) / slack_in_size);
}

Transformed Builder::finish() && {
    require_fit();
    return {grammar(), std::move(steps_)};
}

} // namespace derivo
