// The words of a language, shortest first and then in the order of their terminals, each once.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "grammar/budget.hpp"
#include "grammar/grammar.hpp"

namespace derivo {

namespace limits {
/// Offset and limit together.
inline constexpr Limit listed_words{1'000'000, "too-many-words-listed"_code};
} // namespace limits

struct WordRange {
    /// Absent for no bound.
    std::optional<std::uint64_t> max_length;
    std::uint64_t offset = 0;
    std::uint64_t limit = 100;
};

struct WordPage {
    std::vector<Word> words;
    /// No word within the length comes after these.
    bool complete = false;
};

/// Polynomial in the range and the words' length, however many words there are. If the budget runs out, the
/// page stops short and is not complete.
[[nodiscard]] WordPage list_words(const ContextFreeGrammar& grammar, const WordRange& range, Budget& budget);

struct WordCounts {
    /// The number of words of each length from 0, as far as the budget went.
    std::vector<std::uint64_t> by_length;
    /// The language has no longer word.
    bool whole = false;
};

/// Counts words, not trees, so it has to find them all.
[[nodiscard]] WordCounts count_words(const ContextFreeGrammar& grammar, std::size_t max_length,
                                     Budget& budget);

} // namespace derivo
