// Intersection, complement and difference can lead outside the context-free languages, so there is no grammar
// to build. Membership is still decidable, so their words can be listed.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "grammar/budget.hpp"
#include "grammar/grammar.hpp"

namespace derivo {

struct SiftedWords {
    /// Shortest first, and then in the order of the first grammar's terminals.
    std::vector<Word> words;
    /// Every word up to this length is listed. Absent if not even λ was settled.
    std::optional<std::size_t> complete_up_to;
};

enum class Sieve : std::uint8_t { intersection, difference };

/// Both stop at the length, at `most` words, or when the work runs out.
/// Precondition: the grammars have the same terminals, in the same order.
[[nodiscard]] SiftedWords sifted_words(const ContextFreeGrammar& first, Sieve sieve,
                                       const ContextFreeGrammar& second, std::size_t max_length,
                                       std::size_t most, Budget& budget);
[[nodiscard]] SiftedWords complement_words(const ContextFreeGrammar& grammar, std::size_t max_length,
                                           std::size_t most, Budget& budget);

} // namespace derivo
