#include "language/pumping/challenge.hpp"

#include <algorithm>

namespace derivo {

std::size_t last_exponent_tried(const Word& word) {
    // Enough to close any gap between two counts, and to make a prime length composite.
    return std::max<std::size_t>(word.size() + 1, 12);
}

std::optional<Code> Challenge::fault_of(const Cuts& cuts, const Word& word) const {
    const bool in_order = cuts.v <= cuts.w && cuts.w <= cuts.x && cuts.x <= cuts.y && cuts.y <= word.size();
    if (!in_order || (lemma == Lemma::regular && cuts.w != cuts.y)) return "pumping-not-a-split"_code;
    if (cuts.growth() == 0) return "pumping-nothing-pumped"_code;
    if ((lemma == Lemma::regular ? cuts.y : cuts.window()) > constant) return "pumping-too-wide"_code;
    return std::nullopt;
}

std::vector<Cuts> Challenge::splits_of(const Word& word) const {
    std::vector<Cuts> splits;
    for (std::size_t v = 0; v < word.size(); ++v) {
        for (std::size_t y = v + 1; y <= std::min(word.size(), v + constant); ++y) {
            for (std::size_t w = v; w <= y; ++w) {
                for (std::size_t x = w; x <= y; ++x) {
                    if (!fault_of({v, w, x, y}, word)) splits.push_back({v, w, x, y});
                }
            }
        }
    }
    budget.spend(word.size() * constant * constant * constant / 6);
    return splits;
}

bool Challenge::breaks(std::size_t i, const Word& word, const Cuts& cuts) const {
    budget.spend(word.size() + i * cuts.growth());
    return !contains(language, pumped(word, cuts, i), budget);
}

std::optional<std::size_t> Challenge::breaking_exponent(const Word& word, const Cuts& cuts) const {
    for (std::size_t turn = 1; turn <= last_exponent_tried(word); ++turn) {
        const std::size_t i = turn == 1 ? 2 : turn == 2 ? 0 : turn;
        if (breaks(i, word, cuts)) return i;
    }
    return std::nullopt;
}

Cuts Challenge::best_split(const Word& word) const {
    const std::vector<Cuts> splits = splits_of(word);
    Cuts best;
    std::size_t best_score = 0;
    for (std::size_t tried = 0; tried < splits.size(); ++tried) {
        const Cuts& cuts = splits[tried];
        budget.report_progress(tried, splits.size());
        const std::optional<std::size_t> i = breaking_exponent(word, cuts);
        if (!i) return cuts;
        // It should outlast the usual tries. Among equals, one that pumps two different letters looks best.
        const std::size_t outlasts = *i == 2 ? (breaks(0, word, cuts) ? 0 : 1) : *i == 0 ? 2 : *i;
        const bool two_letters = cuts.v < cuts.w && cuts.x < cuts.y && word[cuts.v] != word[cuts.x];
        const std::size_t score = 1 + 2 * outlasts + (two_letters ? 1 : 0);
        if (score > best_score || (score == best_score && cuts.window() < best.window())) {
            best = cuts;
            best_score = score;
        }
    }
    return best;
}

bool Challenge::every_split_breaks(const Word& word) const {
    const std::vector<Cuts> splits = splits_of(word);
    return std::all_of(splits.begin(), splits.end(),
                       [&](const Cuts& cuts) { return breaking_exponent(word, cuts).has_value(); });
}

} // namespace derivo
