// In a body of two symbols or more, each terminal a gives way to a new variable whose one rule is X → a.
// All are named before any rule is rewritten, so each rule changes once and the cost is linear.
#pragma once

#include "transform/builder.hpp"

namespace derivo {

void isolate_terminals(Builder& builder);

/// For Greibach form: spares the first symbol of each body, and reuses a variable whose one rule is X → a.
void isolate_inner_terminals(Builder& builder);

} // namespace derivo
