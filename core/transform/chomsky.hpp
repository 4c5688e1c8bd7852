// Chomsky normal form: every rule is A → BC or A → a, but for S → λ if the language has λ and keeps it.
// The result is at most quadratic in the size of the grammar.
#pragma once

#include "transform/pipeline.hpp"

namespace derivo {

/// The result is clean, and the given grammar's symbols keep their ids in it.
/// Under FreshStart::never the start may have a λ rule and be on a right side, but only λ itself needs that
/// rule.
[[nodiscard]] inline Transformed chomsky(const ContextFreeGrammar& grammar, const TransformOptions& options,
                                         Budget& budget) {
    return run_pipeline(chomsky_pipeline(), grammar, options, budget);
}

} // namespace derivo
