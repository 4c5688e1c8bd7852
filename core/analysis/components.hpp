// Strongly connected components, by Tarjan's method with an explicit stack. Linear in the size of the graph.
#pragma once

#include <cstdint>
#include <vector>

namespace derivo {

/// The successors of each vertex.
using Successors = std::vector<std::vector<std::uint32_t>>;

struct Components {
    /// No arc leads from a component to a later one.
    std::vector<std::vector<std::uint32_t>> members;
    /// The component of each vertex.
    std::vector<std::uint32_t> of;
};

[[nodiscard]] Components strong_components(const Successors& graph);

} // namespace derivo
