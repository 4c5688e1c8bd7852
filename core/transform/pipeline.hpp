// A transformation is a list of stages, each a function that applies steps to the builder.
#pragma once

#include <vector>

#include "transform/builder.hpp"

namespace derivo {

using Stage = void (*)(Builder&);
using Pipeline = std::vector<Stage>;

/// Runs the stages in order. False if one finds that the language is empty, which ends the method.
bool run_stages(const Pipeline& pipeline, Builder& builder);

[[nodiscard]] Transformed run_pipeline(const Pipeline& pipeline, const ContextFreeGrammar& grammar,
                                       const TransformOptions& options, Budget& budget);

/// No λ rule, but for the start's if the options keep λ.
[[nodiscard]] Pipeline empty_rules_pipeline();

/// No self rule and no useless symbol. Non-generating symbols go first, as that can leave others unreachable.
[[nodiscard]] Pipeline clean_pipeline();

/// Clean, with no unit rule and with λ rules as in empty_rules_pipeline.
[[nodiscard]] Pipeline well_formed_pipeline();

/// Well-formed, with every other rule A → BC or A → a.
[[nodiscard]] Pipeline chomsky_pipeline();

} // namespace derivo
