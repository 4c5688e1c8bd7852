// The engine's calls, a file for each area. web/engine/calls holds the types of their JSON.
#pragma once

#include <string_view>
#include <vector>

#include "grammar/budget.hpp"
#include "json/field.hpp"

namespace derivo {

using Handler = Json (*)(const Field& request, Budget& budget);

struct Call {
    std::string_view name;
    Handler handler;
};

using Calls = std::vector<Call>;

[[nodiscard]] Calls notation_calls();
[[nodiscard]] Calls analysis_calls();
[[nodiscard]] Calls transform_calls();
[[nodiscard]] Calls parse_calls();
[[nodiscard]] Calls derivation_calls();
[[nodiscard]] Calls predictive_calls();
[[nodiscard]] Calls automata_calls();
[[nodiscard]] Calls language_calls();
[[nodiscard]] Calls closure_calls();
[[nodiscard]] Calls pumping_calls();
[[nodiscard]] Calls exercise_calls();

} // namespace derivo
