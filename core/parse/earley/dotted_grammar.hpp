// Every dotted rule A → α•β of a grammar, numbered so that moving the dot adds one. Rules with a
// non-generating variable are left out, so each item of a chart can be finished into a word. Linear.
#pragma once

#include <vector>

#include "grammar/grammar.hpp"

namespace derivo {

using Dotted = std::uint32_t;

struct DottedRule {
    /// The symbol after the dot. Meaningless when finished.
    Symbol next;
    bool at_start;
    bool finished;
    /// The dot follows a variable that is not the rule's first, so a set can come by the item twice.
    bool may_repeat;
};

class DottedGrammar {
public:
    /// A rule, with its dot at either end.
    struct Alternative {
        RuleIndex rule;
        Dotted first;
        Dotted last;
    };

    explicit DottedGrammar(const ContextFreeGrammar& grammar);

    [[nodiscard]] const DottedRule& operator[](Dotted dotted) const { return dotted_[dotted]; }
    [[nodiscard]] std::size_t size() const { return dotted_.size(); }
    [[nodiscard]] const std::vector<Alternative>& rules_of(Variable head) const { return rules_of_[head]; }
    [[nodiscard]] bool nullable(Variable variable) const { return nullable_[variable]; }
    [[nodiscard]] Variable start() const { return start_; }
    [[nodiscard]] std::size_t variable_count() const { return rules_of_.size(); }
    [[nodiscard]] std::size_t terminal_count() const { return terminal_count_; }

private:
    Variable start_;
    std::size_t terminal_count_;
    std::vector<DottedRule> dotted_;
    ByVariable<std::vector<Alternative>> rules_of_;
    ByVariable<bool> nullable_;
};

} // namespace derivo
