// The handlers of closure_calls that have a file of their own.
#pragma once

#include "calls/calls.hpp"

namespace derivo {

[[nodiscard]] Json calculate_words_call(const Field& request, Budget& budget);
[[nodiscard]] Json calculate_sets_call(const Field& request, Budget& budget);

} // namespace derivo
