// Random words of a chosen length. Count the trees of each node and length; then go down from the start,
// choosing each rule and split in proportion to its trees. Counting costs rules × length².
#pragma once

#include <cstdint>
#include <optional>
#include <random>
#include <vector>

#include "grammar/budget.hpp"
#include "language/words/binary_grammar.hpp"

namespace derivo {

namespace limits {
inline constexpr Limit random_word_length{1'000, "random-word-too-long"_code};
}

/// What is equally likely: every tree (until their numbers pass 10¹⁴⁰), and so every word if the grammar is
/// unambiguous; or every choice that can be completed, which gives rare rules their turn.
enum class Evenly : std::uint8_t { trees, choices };

class WordSampler {
public:
    /// The nodes must outlive the sampler.
    WordSampler(const std::vector<BinaryNode>& nodes, std::size_t max_length, Evenly evenly, Budget& budget);

    /// The work that making one takes.
    [[nodiscard]] static std::uint64_t cost(const std::vector<BinaryNode>& nodes, std::size_t max_length);

    /// Absent if the node has no word of this length. Precondition: it is at most `max_length`.
    [[nodiscard]] std::optional<Word> word(NodeId from, std::size_t length, std::mt19937& random) const;

private:
    [[nodiscard]] double weight(NodeId node, std::size_t length) const {
        return weights_[node * lengths_ + length];
    }
    template <class Visit>
    void each_choice(NodeId node, std::size_t length, const Visit& visit) const;

    const std::vector<BinaryNode>& nodes_;
    std::size_t lengths_;
    std::vector<double> weights_;
};

/// Up to `count` different words, the same for the same seed. None only if there is no word of this length.
[[nodiscard]] std::vector<Word> random_words(const ContextFreeGrammar& grammar, std::size_t length,
                                             std::size_t count, std::uint32_t seed, Budget& budget);

} // namespace derivo
