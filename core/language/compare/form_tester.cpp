#include "language/compare/form_tester.hpp"

#include <algorithm>
#include <random>

#include "language/words/random_words.hpp"

namespace derivo {
namespace {

constexpr std::size_t samples_per_node = 12;
constexpr std::size_t sampled_lengths = 10;
constexpr std::uint32_t words_per_form = 12;

std::uint64_t cache_key(std::uint32_t first, std::uint32_t second) {
    return std::uint64_t{first} << 32 | second;
}

} // namespace

FormTester::FormTester(const ProofGrammar& grammar, Budget& budget) : grammar_(grammar), budget_(budget) {
    std::uint64_t longest = 0;
    for (const BinaryNode& node : grammar.nodes) longest = std::max(longest, node.shortest);
    const WordSampler sampler(grammar.nodes, static_cast<std::size_t>(longest) + sampled_lengths,
                              Evenly::choices, budget);
    std::mt19937 random(0);
    for (NodeId node = 0; node < grammar.nodes.size(); ++node) {
        std::vector<Word>& words = samples_.emplace_back();
        const auto shortest = static_cast<std::size_t>(grammar.nodes[node].shortest);
        for (std::size_t draw = 0; draw < 4 * sampled_lengths && words.size() < samples_per_node; ++draw) {
            const std::optional<Word> word = sampler.word(node, shortest + draw / 4, random);
            if (word && std::find(words.begin(), words.end(), *word) == words.end()) words.push_back(*word);
        }
    }
}

bool FormTester::seems_within(const NodeForm& form, NodeId node) {
    budget_.spend(30);
    Trial& trial = trials_[form];
    for (Word word; trial.nodes[node] && trial.words < words_per_form; ++trial.words) {
        // Each trial may choose from more of the samples, and so from longer ones.
        std::minstd_rand random(1 + trial.words * 7919);
        word.clear();
        for (const NodeId part : form) {
            const std::vector<Word>& words = samples_[part];
            const Word& chosen = words[random() / 16 % std::min<std::size_t>(words.size(), 1 + trial.words)];
            word.insert(word.end(), chosen.begin(), chosen.end());
        }
        const std::uint32_t cell = cell_of(word);
        trial.nodes &= cells_[cell];
    }
    return trial.nodes[node];
}

std::uint32_t FormTester::cell_with(const NodeSet& nodes) {
    const auto [entry, is_new] = cell_numbers_.try_emplace(nodes, cells_.size());
    if (is_new) cells_.push_back(nodes);
    return entry->second;
}

std::uint32_t FormTester::closed_cell(NodeSet nodes) {
    budget_.spend(8 * grammar_.nodes.size());
    for (NodeId head = grammar_.targets_from; head < grammar_.nodes.size(); ++head) {
        for (const NodeId unit : grammar_.nodes[head].units) nodes[head] = nodes[head] || nodes[unit];
    }
    return cell_with(nodes);
}

std::uint32_t FormTester::product(std::uint32_t left, std::uint32_t right) {
    const auto [entry, is_new] = products_.emplace(cache_key(left, right), 0);
    if (!is_new) return entry->second;
    NodeSet heads;
    for (NodeId head = grammar_.targets_from; head < grammar_.nodes.size(); ++head) {
        for (const auto& [first, second] : grammar_.nodes[head].pairs) {
            if (cells_[left][first] && cells_[right][second]) heads.set(head);
        }
    }
    return entry->second = closed_cell(heads);
}

std::uint32_t FormTester::cell_of(const Word& word) {
    const std::size_t size = word.size();
    budget_.spend(40 + 4 * size);
    std::uint32_t whole = 0;
    for (const Terminal letter : word) {
        const auto known = substrings_.find(cache_key(whole, letter.index));
        whole = known == substrings_.end() ? 0 : known->second;
        if (whole == 0) break;
    }
    if (whole != 0) return cell_of_substring_[whole];

    budget_.spend(3 * size * size);
    // The cell of the letters from i to j, both included, is at i × size + j.
    std::vector<std::uint32_t> table(size * size);
    for (std::size_t i = size; i-- > 0;) {
        std::uint32_t substring = 0;
        for (std::size_t j = i; j < size; ++j) {
            const auto next = static_cast<std::uint32_t>(cell_of_substring_.size());
            substring = substrings_.emplace(cache_key(substring, word[j].index), next).first->second;
            if (substring == next) {
                budget_.spend(60 + 8 * (j - i));
                NodeSet nodes;
                for (std::size_t k = i; k < j; ++k) {
                    const std::uint32_t cell = product(table[i * size + k], table[(k + 1) * size + j]);
                    nodes |= cells_[cell];
                }
                cell_of_substring_.push_back(i == j ? closed_cell(nodes.set(word[i].index))
                                                    : cell_with(nodes));
            }
            table[i * size + j] = cell_of_substring_[substring];
        }
    }
    return table[size - 1];
}

} // namespace derivo
