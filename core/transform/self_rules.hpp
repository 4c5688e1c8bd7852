// A rule A → A changes nothing in a derivation. Linear in the size of the grammar.
#pragma once

#include "transform/builder.hpp"

namespace derivo {

void remove_self_rules(Builder& builder);

} // namespace derivo
