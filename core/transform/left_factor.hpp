// Left factoring: A → αβ₁ | … | αβₙ becomes A → αA′ and A′ → β₁ | … | βₙ, until no two rules of a variable
// begin with the same symbol. A rule is copied once for each prefix that is taken out of it.
#pragma once

#include "transform/builder.hpp"

namespace derivo {

void left_factor(Builder& builder);

} // namespace derivo
