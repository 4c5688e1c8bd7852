// A set-builder language crosses the boundary as the text that was typed.
#pragma once

#include "json/field.hpp"
#include "language/set_builder/set_builder.hpp"

namespace derivo {

/// Refuses bad text as invalid, with its position and cause.
[[nodiscard]] inline SetBuilder set_builder_from(const Field& field) {
    return read_set_builder(field.string());
}

} // namespace derivo
