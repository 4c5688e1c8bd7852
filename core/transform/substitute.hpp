// The substitution lemma: if B → w₁ | … | wₙ are all the rules of B, then A → uBv can give way to
// A → uw₁v | … | uwₙv. The cost is the size of the new rules.
#pragma once

#include <functional>
#include <optional>

#include "transform/rewriter.hpp"

namespace derivo {

/// A symbol on the right side of a rule. Positions count from 0.
struct SubstitutionSite {
    Production rule;
    std::size_t position = 0;
};

/// Without an occurrence, takes the first variable on any right side.
/// Precondition: the grammar has the rule, and the symbol there is a variable.
void substitute(Builder& builder, std::optional<SubstitutionSite> occurrence);

/// Substitutes the first symbol of the rules of `head` for as long as any is a wanted variable, least rank
/// first. Precondition: that ends, as it does if wanted variables lead only to greater ranks.
void substitute_leading(Rewriter& rewriter, Variable head,
                        const std::function<std::optional<std::size_t>(Variable)>& rank_if_wanted, Code why);

/// As substitute_leading, with every variable wanted.
void substitute_all_leading(Rewriter& rewriter, Variable head, Code why);

} // namespace derivo
