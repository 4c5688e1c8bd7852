// The operations that need only a new start, whose rules say how to put the operands' words together.
// All are linear, and their results are clean.
#pragma once

#include <cstdint>
#include <vector>

#include "language/closure/construction.hpp"

namespace derivo {

/// S → S₁ | S₂, and S → S₁S₂. Both take any number of operands but none.
[[nodiscard]] Construction union_of(const std::vector<ContextFreeGrammar>& operands, Budget& budget);
[[nodiscard]] Construction concatenation_of(const std::vector<ContextFreeGrammar>& operands, Budget& budget);

/// S → S₁S | λ, and S → S₁S | S₁.
[[nodiscard]] Construction star_of(const ContextFreeGrammar& operand, Budget& budget);
[[nodiscard]] Construction plus_of(const ContextFreeGrammar& operand, Budget& budget);

/// S → S₁…S₁. A large exponent is reached by doubling, with a rule for each of its bits.
[[nodiscard]] Construction power_of(const ContextFreeGrammar& operand, std::uint64_t exponent,
                                    Budget& budget);

} // namespace derivo
