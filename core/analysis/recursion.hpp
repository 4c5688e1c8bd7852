// A is left-recursive if A ⇒⁺ Aβ, right-recursive if A ⇒⁺ αA, and self-embedding if A ⇒⁺ αAβ with neither α
// nor β empty. Nullable symbols can hide the first two. Linear in the size of the grammar.
#pragma once

#include <cstdint>
#include <vector>

#include "analysis/occurrences.hpp"

namespace derivo {

enum class RecursionKind : std::uint8_t { left, right, self_embedding };

/// A sentential form, with the place of the variable that is being followed.
struct FollowedForm {
    Form form;
    std::size_t place = 0;
    /// It took any number of steps from the form before, not just one.
    bool leap = false;
};

struct Recursion {
    std::vector<Variable> variables;
    /// A derivation from each of the first few of them.
    std::vector<std::vector<FollowedForm>> derivations;
};

[[nodiscard]] Recursion recursion(RecursionKind kind, const ContextFreeGrammar& grammar,
                                  std::size_t derivations);

/// The forms along a cycle. A long one leaps from its first few to its last.
[[nodiscard]] std::vector<FollowedForm> forms_along(const std::vector<Occurrence>& cycle,
                                                    const ContextFreeGrammar& grammar);

} // namespace derivo
