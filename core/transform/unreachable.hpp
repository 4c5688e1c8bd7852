// A variable that the start never leads to is in no derivation. Linear in the size of the grammar.
#pragma once

#include "transform/builder.hpp"

namespace derivo {

void remove_unreachable(Builder& builder);

} // namespace derivo
