// The methods that work on one variable at a time need its rules as they stand after every step.
// A Rewriter keeps them at hand while it passes the steps on to the builder.
#pragma once

#include <vector>

#include "transform/builder.hpp"

namespace derivo {

class Rewriter {
public:
    /// In a well-formed grammar no body relies on the start's λ rule, so a method can set it aside.
    enum class EmptyRules : std::uint8_t { included, set_aside };

    Rewriter(Builder& builder, EmptyRules empty_rules);

    [[nodiscard]] Builder& builder() const { return builder_; }
    /// The reference lasts until the next step.
    [[nodiscard]] const std::vector<Production>& rules_of(Variable head) const { return rules_[head.index]; }

    /// Refuses with a limit once the steps together are too long to keep.
    void apply(Step step);

private:
    void add(const Production& rule);

    Builder& builder_;
    std::vector<std::vector<Production>> rules_;
    std::uint64_t symbols_in_steps_ = 0;
};

[[nodiscard]] inline bool begins_with(const Production& rule, Symbol symbol) {
    return !rule.body.empty() && rule.body[0] == symbol;
}

[[nodiscard]] inline bool begins_with_variable(const Production& rule) {
    return !rule.body.empty() && rule.body[0].is_variable();
}

/// The symbols of `form` from position `from` on, and then `last`.
[[nodiscard]] inline Form suffix_then(const Form& form, std::size_t from, const Form& last = {}) {
    Form suffix(form.begin() + static_cast<std::ptrdiff_t>(from), form.end());
    suffix.insert(suffix.end(), last.begin(), last.end());
    return suffix;
}

} // namespace derivo
