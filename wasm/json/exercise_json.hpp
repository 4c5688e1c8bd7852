// Exercises, recipes and marks, as web/engine/calls/exercise.ts types them.
#pragma once

#include "exercise/exercise.hpp"
#include "exercise/mark/feedback.hpp"
#include "grammar/budget.hpp"
#include "json/field.hpp"

namespace derivo {

[[nodiscard]] exercise::Kind exercise_kind_from(const Field& field);

/// Refuses one that is malformed or unsound. A reference that is not a grammar is left as its text.
[[nodiscard]] exercise::Exercise exercise_from(const Field& field, Budget& budget);
/// From a recipe that has no seed.
[[nodiscard]] exercise::Exercise given_exercise_from(const Field& recipe, Budget& budget);

[[nodiscard]] Json exercise_json(const exercise::Exercise& exercise);
[[nodiscard]] Json mark_json(const exercise::Mark& mark);

} // namespace derivo
