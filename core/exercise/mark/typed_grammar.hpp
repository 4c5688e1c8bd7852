// A typed grammar leaves two things unsaid, which the exercise can settle: where one terminal ends and the
// next begins, and which variable is the start when its rules were not written first.
#pragma once

#include "exercise/mark/grammar.hpp"

namespace derivo::exercise {

struct MarkedReading {
    Grammar grammar;
    Mark mark;
};

/// The first reading that passes, or else the plainest.
[[nodiscard]] MarkedReading mark_typed_grammar(const GrammarTask& task, const Grammar& typed, Budget& budget);

} // namespace derivo::exercise
