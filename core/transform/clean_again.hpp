// Removing λ rules can leave a variable with no word to derive, and removing unit rules can leave one
// out of reach. The marking was shown in the first cleaning, so only its outcome is recorded. Linear.
#pragma once

#include "transform/builder.hpp"

namespace derivo {

void clean_again(Builder& builder);

/// For the end of a method that substitutes rules. It records nothing if every variable can be reached.
void drop_stranded(Builder& builder);

} // namespace derivo
