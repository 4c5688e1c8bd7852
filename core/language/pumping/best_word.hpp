// The search for a word that cannot be pumped. It tries first what a person would, blocks such as aⁿbⁿ⁺¹, and
// then every word by length, for a fixed amount of work.
#pragma once

#include <optional>

#include "language/pumping/challenge.hpp"

namespace derivo {

struct BestWord {
    /// At least as long as the constant. Absent if no such word was found.
    std::optional<Word> word;
    /// Every split of it breaks.
    bool wins = false;
};

[[nodiscard]] BestWord best_word(const Challenge& challenge);

/// A constant at which no winning word is found, if there is one up to 12; otherwise a small one.
[[nodiscard]] std::size_t best_constant(const SetBuilder& language, Lemma lemma, Budget& budget);

} // namespace derivo
