// The grammar on the board. It changes only by steps, which it records, so the working always leads to the
// result. A step costs time in proportion to its own size.
#pragma once

#include <boost/unordered/unordered_flat_map.hpp>
#include <cstdint>
#include <string>
#include <utility>
#include <vector>

#include "grammar/budget.hpp"
#include "transform/fresh_names.hpp"
#include "transform/options.hpp"
#include "transform/step.hpp"

namespace derivo {

/// Refuses a result with more rules or symbols than any grammar may have.
void require_result_within_limits(std::uint64_t rules, std::uint64_t symbols);

class Builder {
public:
    Builder(const ContextFreeGrammar& grammar, TransformOptions options, Budget& budget);

    /// A copy of the grammar as it stands. Take one for each stage, not for each step.
    [[nodiscard]] ContextFreeGrammar grammar() const;
    [[nodiscard]] const Vocabulary& vocabulary() const { return vocabulary_; }
    [[nodiscard]] bool has(const Production& rule) const { return places_.contains(rule); }
    [[nodiscard]] const std::vector<Step>& steps() const { return steps_; }
    [[nodiscard]] const TransformOptions& options() const { return options_; }
    [[nodiscard]] Budget& budget() const { return *budget_; }

    [[nodiscard]] Variable new_variable() { return vocabulary_.add_variable(names_.next(vocabulary_)); }
    /// Precondition: the name is free.
    [[nodiscard]] Variable named_variable(const std::string& name) { return vocabulary_.add_variable(name); }
    [[nodiscard]] Variable new_numbered(char letter) {
        return vocabulary_.add_variable(names_.numbered(letter, vocabulary_));
    }
    [[nodiscard]] Variable new_primed(Variable like) {
        return vocabulary_.add_variable(names_.primed(like, vocabulary_));
    }
    [[nodiscard]] Variable new_start() {
        return vocabulary_.add_variable(fresh_start_name(vocabulary_, start_));
    }

    /// Names the stage of the steps that follow.
    void begin(Code stage);
    /// Applies and records a step, less the added rules that are there already.
    /// Precondition: the grammar has the removed rules.
    void apply(Step step);
    /// A stage that has had no step says why.
    void if_idle(Code why, std::vector<Symbol> symbols = {});

    /// Refuses with a limit if the grammar could not take this many more rules and symbols.
    void require_room(std::uint64_t rules, std::uint64_t symbols) const;

    /// Both refuse a result past the limits of any grammar.
    void require_fit() const { require_result_within_limits(places_.size(), size_); }
    [[nodiscard]] Transformed finish() &&;

private:
    /// Orders the rules: the number of the rule that this one stands in for, then its own.
    using Place = std::pair<std::uint32_t, std::uint32_t>;

    [[nodiscard]] Place place_for(const Step& step, std::size_t added);

    Vocabulary vocabulary_;
    Variable start_;
    boost::unordered_flat_map<Production, Place> places_;
    std::uint32_t rules_numbered_ = 0;
    std::uint64_t size_ = 0;
    FreshNames names_;
    std::vector<Step> steps_;
    Code stage_;
    bool idle_ = true;
    TransformOptions options_;
    Budget* budget_;
};

} // namespace derivo
