// A depth-first walk of a forest. Every node it meets is in some tree of the word, so there are
// infinitely many trees exactly when it meets a cycle. Linear in the forest's choices.
#pragma once

#include <vector>

#include "parse/forest/forest.hpp"

namespace derivo {

struct Survey {
    /// Every node but the leaf. With no cycle, a node comes after all that it is made of.
    std::vector<NodeId> postorder;
    /// The rules, in order, of the first A ⇒⁺ A found. Empty if there is none.
    std::vector<RuleIndex> cycle;
};

[[nodiscard]] Survey survey(Forest& forest, Budget& budget);

} // namespace derivo
