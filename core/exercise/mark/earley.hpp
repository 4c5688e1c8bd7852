// Marking Earley's sets. A missing item is only a consequence if the student's items do not give it, and a
// wrong item if they do. Some courses predict nothing in the last set, which changes no verdict, so that
// passes.
#pragma once

#include <cstdint>
#include <vector>

#include "exercise/mark/feedback.hpp"
#include "grammar/budget.hpp"

namespace derivo::exercise {

struct WrittenItem {
    RuleIndex rule = 0;
    std::uint32_t dot = 0;
    std::uint32_t origin = 0;
    bool operator==(const WrittenItem&) const = default;
};

using WrittenSets = std::vector<std::vector<WrittenItem>>;

/// Precondition: there is a set for each position, and every item's rule and dot exist.
[[nodiscard]] Mark mark_earley(const ContextFreeGrammar& grammar, const Word& word, const WrittenSets& answer,
                               Budget& budget);
[[nodiscard]] WrittenSets solve_earley(const ContextFreeGrammar& grammar, const Word& word, Budget& budget);

} // namespace derivo::exercise
