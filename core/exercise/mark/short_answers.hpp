// Marking the answers that are one word, one number or one game.
#pragma once

#include <cstddef>
#include <optional>

#include "exercise/mark/feedback.hpp"
#include "grammar/budget.hpp"
#include "language/pumping/game.hpp"

namespace derivo::exercise {

/// Any word with two trees is right. Without a word, only the hints are given.
[[nodiscard]] Mark mark_ambiguous_word(const ContextFreeGrammar& grammar, const std::optional<Word>& word,
                                       Budget& budget);

/// The narrowest type is right, by either definition of type 1, and with type 3 as A → aB or as A → wB.
[[nodiscard]] Mark mark_type(const Grammar& grammar, std::size_t claimed);

/// Winning is right: the computer plays its best. The refuter does not get to choose the constant.
[[nodiscard]] Mark mark_pumping(const SetBuilder& language, Lemma lemma, PumpingMoves moves, Budget& budget);

/// Absent if no win is found for that side.
[[nodiscard]] std::optional<PumpingMoves> solve_pumping(const SetBuilder& language, Lemma lemma,
                                                        PumpingSide side, Budget& budget);

} // namespace derivo::exercise
