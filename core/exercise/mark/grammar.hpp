// Marking a grammar by what it is, never by how it was reached: its form, and its language. Equality and
// ambiguity are undecidable, so an answer fails only on a witness, and passes with a proof or with a bound.
#pragma once

#include <optional>

#include "exercise/exercise.hpp"
#include "exercise/mark/feedback.hpp"
#include "grammar/budget.hpp"
#include "language/compare/side.hpp"

namespace derivo::exercise {

/// A transformation is the task of writing a grammar for the given one's language, in some form.
struct GrammarTask {
    Comparand language;
    std::optional<Kind> form;
    bool unambiguous = false;
};

[[nodiscard]] Mark mark_grammar(const GrammarTask& task, const Grammar& answer, Budget& budget);

/// Absent if the engine knows no answer that passes.
[[nodiscard]] std::optional<Grammar> solve_grammar(const GrammarTask& task, Budget& budget);

} // namespace derivo::exercise
