// The form that each transformation must reach, taken as widely as any course takes it.
#pragma once

#include <optional>

#include "exercise/exercise.hpp"
#include "exercise/mark/feedback.hpp"
#include "grammar/budget.hpp"
#include "transform/options.hpp"

namespace derivo::exercise {

/// The first rule in the way. Precondition, here and below: `goal` is a transformation.
[[nodiscard]] std::optional<Remark> form_fault(Kind goal, const ContextFreeGrammar& grammar, Budget& budget);

/// Whether some course's method for it leaves λ out of the language.
[[nodiscard]] constexpr bool may_drop_empty_word(Kind goal) {
    return goal != Kind::clean && goal != Kind::remove_unit_rules;
}

/// By the engine's own method.
[[nodiscard]] ContextFreeGrammar brought_to(Kind goal, const ContextFreeGrammar& grammar,
                                            EmptyWord empty_word, Budget& budget);

/// A grammar for the same language with λ added.
[[nodiscard]] ContextFreeGrammar with_empty_word(const ContextFreeGrammar& grammar);

} // namespace derivo::exercise
