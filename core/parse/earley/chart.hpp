// Earley's algorithm, made for long words. (textbook_chart.hpp is the one to read first.)
//
// Predicting B at position k opens a *goal* (B, k). An item names its goal in place of its origin, and a
// goal lists the items that wait for it, so completing needs no search. Only those items are stored.
// λ rules follow Aycock and Horspool: the dot also steps over a nullable variable at once.
// Leo's optimisation: if a goal's only waiting item is A → α•B, reaching it just reaches that item's goal,
// and so on up a chain. Each goal knows the top of its chain and leaps there.
//
// O(n³) at worst, O(n²) on unambiguous grammars, and linear on left and right recursion alike.
#pragma once

#include <limits>
#include <optional>
#include <vector>

#include "grammar/budget.hpp"
#include "parse/earley/dotted_grammar.hpp"

namespace derivo {

namespace limits {
/// Goals, waiting items and completions together.
inline constexpr Limit chart_entries{30'000'000, "chart-too-large"_code};
} // namespace limits

/// Goals are numbered as they open, so by position. The first is the start variable at 0.
using GoalId = std::uint32_t;
inline constexpr GoalId root_goal = 0;

struct Item {
    Dotted dotted;
    GoalId goal;
    auto operator<=>(const Item&) const = default;
};

/// A link in a goal's list of waiting items.
struct Waiter {
    static constexpr std::uint32_t none = std::numeric_limits<std::uint32_t>::max();
    Item item;
    std::uint32_t next;
};

struct Goal {
    Variable variable;
    std::uint32_t origin;
    std::uint32_t first_waiter;
    /// The top of its Leo chain: itself, if it is in none.
    GoalId top;
};

/// The goal's variable derives the word from the goal's origin to `end`.
struct Completion {
    GoalId goal;
    std::uint32_t end;
};

struct Rejection {
    /// The length of the longest prefix that begins some word of the language.
    std::size_t position = 0;
    /// The terminals that can follow that prefix.
    std::vector<Terminal> expected;
    /// Whether that prefix is itself in the language.
    bool can_end = false;
    bool empty_language = false;
};

struct Chart {
    std::vector<Goal> goals;
    std::vector<Waiter> waiters;
    /// All but those that Leo's leaps skip. Empty unless they are kept.
    std::vector<Completion> completions;
    /// Absent when the word is accepted.
    std::optional<Rejection> rejection;
};

enum class Keep { verdict, completions };

[[nodiscard]] Chart earley_chart(const DottedGrammar& grammar, const Word& word, Keep keep, Budget& budget);

} // namespace derivo
