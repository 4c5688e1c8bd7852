// Greibach normal form: every rule is A → aB₁…Bₖ, but for S → λ if the language has λ and keeps it.
// Both textbook methods order the variables, make every rule lead upwards in that order, and substitute back
// down. That can be exponential; where it would pass the limits, left_corner.hpp does the job instead.
#pragma once

#include "transform/pipeline.hpp"

namespace derivo {

/// The whole method, from any grammar. The result is clean. The start is treated as in chomsky.hpp.
void reach_greibach_form(Builder& builder);

[[nodiscard]] inline Transformed greibach(const ContextFreeGrammar& grammar, const TransformOptions& options,
                                          Budget& budget) {
    return run_pipeline({reach_greibach_form}, grammar, options, budget);
}

} // namespace derivo
