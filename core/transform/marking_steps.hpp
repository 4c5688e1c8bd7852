// What the stages that mark variables share. Linear in the size of the grammar.
#pragma once

#include "analysis/marking.hpp"
#include "transform/builder.hpp"

namespace derivo {

/// A step for each round, with the variables it marks and the rules that mark them.
void record_rounds(Builder& builder, const ContextFreeGrammar& grammar, const Marking& marking, Code first,
                   Code later);

/// The step that removes the unmarked variables with every rule that mentions one. It may have no rule to
/// remove.
[[nodiscard]] Step removal_of_unmarked(const ContextFreeGrammar& grammar, const Marking& marking, Code why);

} // namespace derivo
