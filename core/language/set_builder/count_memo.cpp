#include "language/set_builder/count_memo.hpp"

#include <algorithm>

namespace derivo::sets {

CountMemo::CountMemo(Values& values, const std::vector<std::uint32_t>& blanks) : values_(values) {
    constexpr std::uint64_t most_keys = 4'096;
    if (blanks.empty() || !values.clause().phrases.empty()) return;
    std::uint64_t keys = 1;
    for (const std::uint32_t word : blanks) {
        const Word& alphabet = values.clause().unknowns[word].alphabet;
        const Terminal last = *std::max_element(alphabet.begin(), alphabet.end());
        weights_.push_back({word, ByTerminal<std::size_t>(last.index + 1)});
        // The other counts give the first letter's.
        for (std::size_t letter = 1; letter < alphabet.size(); ++letter) {
            weights_.back().of[alphabet[letter]] = static_cast<std::size_t>(keys);
            keys *= values.sizes[word].value() + 1;
            if (keys > most_keys) return;
        }
    }
    known_.resize(static_cast<std::size_t>(keys));
}

bool CountMemo::satisfiable(Budget& budget) {
    if (known_.empty()) return sets::satisfiable(values_, budget);
    std::size_t key = 0;
    for (const Weights& weights : weights_) {
        budget.spend(1 + values_.words[weights.word].size() / 2);
        for (const Terminal letter : values_.words[weights.word]) key += weights.of[letter];
    }
    if (!known_[key].has_value()) known_[key] = sets::satisfiable(values_, budget);
    return *known_[key];
}

} // namespace derivo::sets
