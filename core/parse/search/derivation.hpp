// Direct derivation, in a grammar of any type: xαy ⇒ xβy by a rule α → β.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "grammar/budget.hpp"
#include "grammar/grammar.hpp"

namespace derivo {

/// One step of a derivation: a rule, and where its left side begins in the form, from 0.
struct Rewrite {
    RuleIndex rule = 0;
    std::uint32_t position = 0;
    bool operator==(const Rewrite&) const = default;
};

/// A leftmost step rewrites the form's first variable, and a rightmost step its last.
enum class DerivationOrder : std::uint8_t { any, leftmost, rightmost };

/// The rules of a grammar by the first symbol of their left sides. The grammar must outlive it.
class Rewrites {
public:
    explicit Rewrites(const Grammar& grammar);

    /// Every step that can be taken from a form, from left to right.
    [[nodiscard]] std::vector<Rewrite> from(const Form& form, DerivationOrder order, Budget& budget) const;

    /// A step that turns one form into the other, if there is one.
    [[nodiscard]] std::optional<Rewrite> between(const Form& before, const Form& after, DerivationOrder order,
                                                 Budget& budget) const;

private:
    const Grammar& grammar_;
    ByVariable<std::vector<RuleIndex>> by_variable_;
    ByTerminal<std::vector<RuleIndex>> by_terminal_;
    std::size_t longest_left_ = 1;
};

/// Precondition: the rule's left side is at that position.
[[nodiscard]] Form rewritten(const Form& form, const Rule& rule, std::size_t position);

[[nodiscard]] Form as_form(const Word& word);
[[nodiscard]] bool is_word(const Form& form);

/// A node of a tree in preorder. A variable that has not been rewritten has no count of children.
struct GrowingNode {
    Symbol symbol;
    std::optional<std::uint32_t> children;
};

/// The tree of a derivation that may be unfinished. Linear in the lengths of its forms.
/// Precondition: the steps can be taken from `root`, and their rules are context-free.
[[nodiscard]] std::vector<GrowingNode> growing_tree(const Grammar& grammar, Symbol root,
                                                    const std::vector<Rewrite>& steps);

} // namespace derivo
