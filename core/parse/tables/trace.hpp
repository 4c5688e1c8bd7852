// A table-driven parser's run on one word. Its stacks share their lower entries, so a step costs only
// what it pushes. A run stops at a cell with a conflict, since the table does not say how to go on.
#pragma once

#include <algorithm>
#include <cstdint>
#include <optional>
#include <vector>

#include "analysis/lookahead.hpp"

namespace derivo {

namespace limits {
inline constexpr Limit trace_steps{100'000, "trace-too-long"_code};
}

struct TableTrace {
    /// `loop` stops an LR parser that would reduce for ever, as only a table with conflicts can.
    enum class Action : std::uint8_t { expand, match, shift, reduce, accept, error, conflict, loop };

    struct Entry {
        /// Absent at the bottom, which is the first entry.
        std::optional<Symbol> symbol;
        /// For LR only.
        std::uint32_t state = 0;
        std::uint32_t below = 0;
    };

    /// A configuration, and what the parser does in it.
    struct Step {
        std::uint32_t top = 0;
        /// How much of the word has been read.
        std::uint32_t position = 0;
        Action action = Action::error;
        /// The rule expanded or reduced by, or the state shifted to.
        std::uint32_t target = 0;
    };

    std::vector<Entry> entries{Entry{}};
    std::vector<Step> steps;

    /// Gives the new top.
    std::uint32_t push(std::uint32_t top, Symbol symbol, std::uint32_t state = 0) {
        entries.push_back({symbol, state, top});
        return static_cast<std::uint32_t>(entries.size() - 1);
    }

    void record(Step step) {
        steps.push_back(step);
        limits::trace_steps.check(std::max(steps.size(), entries.size() / 2));
    }
};

/// Absent for a symbol that is no terminal of the grammar.
[[nodiscard]] inline std::optional<Lookahead> lookahead_at(const Word& word, std::size_t position,
                                                           const ContextFreeGrammar& grammar) {
    if (position == word.size()) return end_of_input(grammar);
    if (word[position].index >= end_of_input(grammar)) return std::nullopt;
    return word[position].index;
}

} // namespace derivo
