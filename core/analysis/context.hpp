// A rule xAy → xvy rewrites the variable A, and keeps its context x and y.
#pragma once

#include <cstddef>
#include <optional>

#include "grammar/grammar.hpp"

namespace derivo {

/// The position of A, if the rule is xAy → xvy. Here v may be empty. Linear.
[[nodiscard]] std::optional<std::size_t> rewritten_variable(const Rule& rule);

} // namespace derivo
