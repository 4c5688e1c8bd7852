#pragma once

#include "calls/calls.hpp"

namespace derivo {

[[nodiscard]] Json ll_table_call(const Field& request, Budget& budget);
[[nodiscard]] Json ll_conflict_call(const Field& request, Budget& budget);
[[nodiscard]] Json ll_trace_call(const Field& request, Budget& budget);

[[nodiscard]] Json lr_states_call(const Field& request, Budget& budget);
[[nodiscard]] Json lr_table_call(const Field& request, Budget& budget);
[[nodiscard]] Json lr_conflict_call(const Field& request, Budget& budget);
[[nodiscard]] Json lr_trace_call(const Field& request, Budget& budget);

} // namespace derivo
