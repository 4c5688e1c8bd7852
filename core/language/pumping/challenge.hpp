// The pumping lemma at one constant, put to the test by trying every split of a word.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "grammar/budget.hpp"
#include "language/pumping/cuts.hpp"
#include "language/set_builder/set_builder.hpp"

namespace derivo {

namespace limits {
inline constexpr Limit game_constant{20, "pumping-constant-range"_code};
inline constexpr Limit pumping_word{200, "pumping-word-too-long"_code};
inline constexpr Limit pumping_exponent{1'000, "pumping-exponent-too-large"_code};
} // namespace limits

enum class Lemma : std::uint8_t { context_free, regular };

/// The language and the budget must outlive it.
struct Challenge {
    const SetBuilder& language;
    Lemma lemma;
    std::size_t constant;
    Budget& budget;

    /// The condition of the lemma that these cuts fail, if any.
    [[nodiscard]] std::optional<Code> fault_of(const Cuts& cuts, const Word& word) const;
    /// All that the lemma allows: about |z| n³ / 6 of them.
    [[nodiscard]] std::vector<Cuts> splits_of(const Word& word) const;

    /// Whether u vⁱ w xⁱ y is outside the language.
    [[nodiscard]] bool breaks(std::size_t i, const Word& word, const Cuts& cuts) const;
    /// The first of 2, 0, 3, 4… up to last_exponent_tried that does.
    [[nodiscard]] std::optional<std::size_t> breaking_exponent(const Word& word, const Cuts& cuts) const;

    /// One that no exponent tried breaks; failing that, the one whose break is hardest to see.
    /// Precondition: the word is not empty.
    [[nodiscard]] Cuts best_split(const Word& word) const;
    [[nodiscard]] bool every_split_breaks(const Word& word) const;
};

[[nodiscard]] std::size_t last_exponent_tried(const Word& word);

} // namespace derivo
