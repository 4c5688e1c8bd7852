// The options and the working of a transformation, as web/engine/calls/transform.ts types them.
#pragma once

#include "json/field.hpp"
#include "transform/linear.hpp"
#include "transform/options.hpp"
#include "transform/phrase_structure.hpp"
#include "transform/step.hpp"

namespace derivo {

/// An absent field means the defaults.
[[nodiscard]] TransformOptions transform_options_from(const Field& options);

/// The grammar lists only the symbols that it still uses.
[[nodiscard]] Json transformed_json(const Transformed& transformed);
[[nodiscard]] Json linear_conversion_json(const LinearConversion& conversion);
[[nodiscard]] Json phrase_structure_json(const PhraseStructure& result);

} // namespace derivo
