// One attempt at an exercise of each kind. It gives nothing if what it drew is not worth doing.
#pragma once

#include <cstddef>
#include <optional>

#include "analysis/marking.hpp"
#include "exercise/exercise.hpp"
#include "exercise/make/generate.hpp"
#include "exercise/make/sketch.hpp"

namespace derivo::exercise {

struct Draw {
    Kind kind;
    Difficulty difficulty;
    Dice& dice;
    Budget& budget;
    /// From 0 to 11. It chooses the verdict or the type, and is thrown once, so that rare ones get their
    /// turn.
    std::size_t lot;

    template <class Value>
    [[nodiscard]] Value by_level(Value easy, Value medium, Value hard) const {
        if (difficulty == Difficulty::easy) return easy;
        return difficulty == Difficulty::medium ? medium : hard;
    }

    /// A grammar in the level's style, if it has an infinite language, two terminals, no useless symbol
    /// and no variable that derives only λ.
    [[nodiscard]] std::optional<ContextFreeGrammar> tidy_grammar(const Style& easy, const Style& medium,
                                                                 const Style& hard) const;
    [[nodiscard]] Exercise on(const ContextFreeGrammar& grammar, Word word = {}) const;
};

using Drawn = std::optional<Exercise>;

[[nodiscard]] Drawn draw_cyk(const Draw& draw);
[[nodiscard]] Drawn draw_earley(const Draw& draw);
[[nodiscard]] Drawn draw_derivation(const Draw& draw);
[[nodiscard]] Drawn draw_ambiguous(const Draw& draw);

[[nodiscard]] Drawn draw_variables(const Draw& draw);
[[nodiscard]] Drawn draw_first_follow(const Draw& draw);
[[nodiscard]] Drawn draw_type(const Draw& draw);

[[nodiscard]] Drawn draw_transformation(const Draw& draw);

[[nodiscard]] Drawn draw_language(const Draw& draw);
[[nodiscard]] Drawn draw_pumping(const Draw& draw);

[[nodiscard]] std::size_t marked_count(const Marking& marking);

} // namespace derivo::exercise
