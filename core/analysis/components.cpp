#include "analysis/components.hpp"

#include <algorithm>
#include <limits>

namespace derivo {

Components strong_components(const Successors& graph) {
    constexpr std::uint32_t open = std::numeric_limits<std::uint32_t>::max();
    struct Visit {
        std::uint32_t vertex;
        /// Its place among the waiting vertices, from 1.
        std::uint32_t place;
        std::size_t next_arc = 0;
    };
    Components components{{}, std::vector<std::uint32_t>(graph.size(), open)};
    // The earliest waiting place that each vertex is known to reach, or 0 before it is visited.
    std::vector<std::uint32_t> low(graph.size());
    std::vector<std::uint32_t> waiting;
    std::vector<Visit> path;
    const auto enter = [&](std::uint32_t vertex) {
        waiting.push_back(vertex);
        low[vertex] = static_cast<std::uint32_t>(waiting.size());
        path.push_back({vertex, low[vertex]});
    };

    for (std::uint32_t root = 0; root < graph.size(); ++root) {
        if (low[root] == 0) enter(root);
        while (!path.empty()) {
            const auto [vertex, place, next_arc] = path.back();
            if (next_arc < graph[vertex].size()) {
                const std::uint32_t next = graph[vertex][next_arc];
                if (low[next] == 0) {
                    enter(next);
                } else {
                    if (components.of[next] == open) low[vertex] = std::min(low[vertex], low[next]);
                    ++path.back().next_arc;
                }
                continue;
            }
            path.pop_back();
            if (low[vertex] != place) continue;
            const auto number = static_cast<std::uint32_t>(components.members.size());
            components.members.emplace_back(waiting.begin() + place - 1, waiting.end());
            waiting.resize(place - 1);
            for (const std::uint32_t member : components.members.back()) components.of[member] = number;
        }
    }
    return components;
}

} // namespace derivo
