// Exhaustive search: apply every rule to every form, breadth first, until the target appears or no form is
// new. If no rule shrinks, forms longer than the target are useless, so the search ends, though it can take
// exponential time. Otherwise it takes the longer forms too, shortest first, and may never end.
// In a context-free grammar it tries only leftmost derivations of a word.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "grammar/budget.hpp"
#include "parse/search/derivation.hpp"

namespace derivo {

struct SearchOptions {
    static constexpr std::uint64_t usual_forms = 200'000;

    /// The search gives up after this many forms, or fewer if they are long.
    std::uint64_t most_forms = usual_forms;
    /// Also drop the forms whose terminals already disagree with the target.
    bool prune = true;
};

struct Search {
    /// Absent if the search gave up.
    std::optional<bool> found;
    /// A shortest derivation, if no rule shrinks.
    std::vector<Rewrite> steps;
    /// How many different forms it kept.
    std::uint64_t forms = 0;
    /// Whether no rule shrinks, so that a longer search would be sure to end.
    bool bounded = false;
};

[[nodiscard]] Search search(const Grammar& grammar, const Form& from, const Form& target,
                            const SearchOptions& options, Budget& budget);

/// No rule shrinks, except S → λ where S is on no right side and is all of `from`.
[[nodiscard]] bool never_shrinks(const Grammar& grammar, const Form& from);

[[nodiscard]] bool has_only_context_free_rules(const Grammar& grammar);

} // namespace derivo
