// G = (V, Σ, P, S), as immutable values. Rules keep their order, and a repeated rule counts once.
#pragma once

#include <vector>

#include "grammar/rule.hpp"
#include "grammar/vocabulary.hpp"

namespace derivo {

/// A grammar of any type.
class Grammar {
public:
    /// Precondition: every symbol is in the vocabulary, and no left side is empty.
    Grammar(Vocabulary vocabulary, Variable start, std::vector<Rule> rules);

    [[nodiscard]] const Vocabulary& vocabulary() const { return vocabulary_; }
    [[nodiscard]] Variable start() const { return start_; }
    [[nodiscard]] const std::vector<Rule>& rules() const { return rules_; }

private:
    Vocabulary vocabulary_;
    Variable start_;
    std::vector<Rule> rules_;
};

/// A grammar whose every left side is one variable.
class ContextFreeGrammar {
public:
    /// Precondition: every symbol is in the vocabulary.
    ContextFreeGrammar(Vocabulary vocabulary, Variable start, std::vector<Production> rules);

    [[nodiscard]] const Vocabulary& vocabulary() const { return vocabulary_; }
    [[nodiscard]] Variable start() const { return start_; }
    [[nodiscard]] const std::vector<Production>& rules() const { return rules_; }
    [[nodiscard]] const std::vector<RuleIndex>& rules_of(Variable head) const { return rules_of_[head]; }
    [[nodiscard]] const std::vector<Variable>& variables() const { return vocabulary_.variables(); }
    [[nodiscard]] const std::vector<Terminal>& terminals() const { return vocabulary_.terminals(); }

private:
    Vocabulary vocabulary_;
    Variable start_;
    std::vector<Production> rules_;
    ByVariable<std::vector<RuleIndex>> rules_of_;
};

[[nodiscard]] inline bool is_context_free(const Rule& rule) {
    return rule.left.size() == 1 && rule.left[0].is_variable();
}

/// Keeps symbols and rule indexes. Refuses, naming the first rule in the way, if there is one.
[[nodiscard]] ContextFreeGrammar as_context_free(const Grammar& grammar);

/// Keeps symbols and rule indexes.
[[nodiscard]] Grammar as_grammar(const ContextFreeGrammar& grammar);

/// The same rules over a vocabulary of only the start and the symbols they mention. Renumbers symbols.
[[nodiscard]] Grammar without_unused_symbols(const Grammar& grammar);

} // namespace derivo
