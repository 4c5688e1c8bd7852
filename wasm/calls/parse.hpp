// The handlers of the parsing calls that have files of their own.
#pragma once

#include "calls/calls.hpp"

namespace derivo {

[[nodiscard]] Json cyk_call(const Field& request, Budget& budget);
[[nodiscard]] Json cyk_working_call(const Field& request, Budget& budget);
[[nodiscard]] Json cyk_map_call(const Field& request, Budget& budget);
[[nodiscard]] Json cyk_cells_call(const Field& request, Budget& budget);
[[nodiscard]] Json cyk_sources_call(const Field& request, Budget& budget);
[[nodiscard]] Json earley_call(const Field& request, Budget& budget);
[[nodiscard]] Json earley_sizes_call(const Field& request, Budget& budget);
[[nodiscard]] Json earley_items_call(const Field& request, Budget& budget);
[[nodiscard]] Json trees_call(const Field& request, Budget& budget);

} // namespace derivo
