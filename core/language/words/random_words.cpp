#include "language/words/random_words.hpp"

#include <algorithm>
#include <utility>

namespace derivo {
namespace {

/// A node that is to derive so many letters. With none, it stands for nothing.
struct SampledPart {
    NodeId node = 0;
    std::size_t length = 0;
};

} // namespace

template <class Visit>
void WordSampler::each_choice(NodeId node, std::size_t length, const Visit& visit) const {
    for (const NodeId unit : nodes_[node].units) visit(weight(unit, length), {unit, length}, {});
    for (const auto& [left, right] : nodes_[node].pairs) {
        for (std::size_t cut = 1; cut < length; ++cut) {
            visit(weight(left, cut) * weight(right, length - cut), {left, cut}, {right, length - cut});
        }
    }
}

std::uint64_t WordSampler::cost(const std::vector<BinaryNode>& nodes, std::size_t max_length) {
    std::uint64_t each_length = 0;
    // A stored weight is charged dearly, which keeps the table's memory within the budget's reach.
    for (const BinaryNode& node : nodes)
        each_length += 128 + node.units.size() + node.pairs.size() * max_length;
    return each_length * (max_length + 1);
}

WordSampler::WordSampler(const std::vector<BinaryNode>& nodes, std::size_t max_length, Evenly evenly,
                         Budget& budget)
    : nodes_(nodes), lengths_(max_length + 1) {
    budget.spend(cost(nodes, max_length));
    weights_.resize(nodes.size() * lengths_);
    const double most = evenly == Evenly::trees ? 1e140 : 1;
    for (std::size_t length = 1; length <= max_length; ++length) {
        for (NodeId node = 0; node < nodes.size(); ++node) {
            double total = nodes[node].letter && length == 1 ? 1 : 0;
            each_choice(node, length, [&](double share, SampledPart, SampledPart) { total += share; });
            weights_[node * lengths_ + length] = std::min(total, most);
        }
    }
}

std::optional<Word> WordSampler::word(NodeId from, std::size_t length, std::mt19937& random) const {
    if (weight(from, length) == 0) return std::nullopt;
    Word word;
    for (std::vector<SampledPart> pending{{from, length}}; !pending.empty();) {
        const SampledPart part = pending.back();
        pending.pop_back();
        if (part.length == 0) continue;
        if (const auto letter = nodes_[part.node].letter) {
            word.push_back(*letter);
            continue;
        }
        // Each choice replaces the one held with the probability of its share of the total so far.
        double total = 0;
        std::pair<SampledPart, SampledPart> chosen;
        each_choice(part.node, part.length, [&](double share, SampledPart left, SampledPart right) {
            total += share;
            if (share > 0 && static_cast<double>(random()) * 0x1p-32 * total < share) chosen = {left, right};
        });
        pending.push_back(chosen.second);
        pending.push_back(chosen.first);
    }
    return word;
}

std::vector<Word> random_words(const ContextFreeGrammar& grammar, std::size_t length, std::size_t count,
                               std::uint32_t seed, Budget& budget) {
    limits::random_word_length.check(length);
    const BinaryGrammar binary = binary_grammar(grammar, budget);
    if (length == 0 && count > 0 && binary.empty_trees > 0) return {Word{}};
    if (!binary.start) return {};

    const WordSampler sampler(binary.nodes, length, Evenly::trees, budget);
    std::mt19937 random(seed);
    std::vector<Word> words;
    constexpr std::size_t draws_per_word = 8;
    for (std::size_t draw = 0; draw / draws_per_word < count && words.size() < count; ++draw) {
        budget.spend((length + words.size() + 1) * (length + 1));
        std::optional<Word> word = sampler.word(*binary.start, length, random);
        if (!word) break;
        if (std::find(words.begin(), words.end(), *word) == words.end()) words.push_back(std::move(*word));
    }
    return words;
}

} // namespace derivo
