// A language as an exercise words it: a^n b^n c^n, n ≥ 1, or { w w^R | w ∈ {a,b}* }.
// Every answer is exact. All refuse with a limit when the budget runs out, or in the rare case that a word
// leaves numbers unbounded and the condition cannot be settled for them, as in a^(i-j), i > j.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <string_view>
#include <vector>

#include "grammar/budget.hpp"
#include "grammar/vocabulary.hpp"
#include "language/set_builder/clause.hpp"

namespace derivo {

struct SetBuilder {
    /// Terminals only, of one character each.
    Vocabulary alphabet;
    /// The language is their union.
    std::vector<sets::Clause> clauses;
};

/// Refuses bad text as invalid. The details are the position, in characters from 1, and what is there.
[[nodiscard]] SetBuilder read_set_builder(std::string_view text);

/// One word, which may have powers: a^3 b, or a^n b^(n+1) with n as `constant`. Letters that are new are
/// added to the alphabet. Refuses as read_set_builder does, and if the word is longer than `longest` allows.
[[nodiscard]] Word read_word_with_powers(std::string_view text, std::size_t constant, const Limit& longest,
                                         Vocabulary& alphabet, Budget& budget);

/// The word may have terminals past those of the alphabet. Linear for patterns such as aⁱbʲcᵏ.
[[nodiscard]] bool contains(const SetBuilder& language, const Word& word, Budget& budget);

/// Shows `visit` every word of this length, in no order and perhaps more than once, until it returns false.
/// A candidate costs about 100 units of work, and w ∈ {a,b}* has 2ⁿ of them.
void for_each_word(const SetBuilder& language, std::size_t length, Budget& budget,
                   const std::function<bool(const Word&)>& visit);

/// Some word of this length, the same for the same seed. Finding none does not show that there is none.
[[nodiscard]] std::optional<Word> random_word(const SetBuilder& language, std::size_t length,
                                              std::uint32_t seed, Budget& budget);

} // namespace derivo
