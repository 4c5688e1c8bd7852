// The calls about exercises, and what they share.
#pragma once

#include "calls/calls.hpp"
#include "exercise/exercise.hpp"
#include "exercise/mark/grammar.hpp"

namespace derivo {

[[nodiscard]] Json check_call(const Field& request, Budget& budget);

/// Precondition: the answer to this exercise is a grammar. `language` holds its `regex`, if it has one.
[[nodiscard]] exercise::GrammarTask grammar_task_of(const exercise::Exercise& exercise, const Field& language,
                                                    Budget& budget);

} // namespace derivo
