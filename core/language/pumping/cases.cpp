#include "language/pumping/cases.hpp"

#include <algorithm>
#include <utility>

namespace derivo {
namespace {

/// The best example pumps the fewest letters and has both v and x.
void count_split(PumpingCase::Break& used, const Cuts& cuts) {
    const auto plainness = [](const Cuts& of) {
        return std::pair(of.v == of.w || of.x == of.y, of.window());
    };
    if (used.splits++ == 0 || plainness(cuts) < plainness(used.example)) used.example = cuts;
}

void settle_case(PumpingCase& group, const std::vector<Cuts>& splits, const Challenge& challenge,
                 const Word& word) {
    std::vector<PumpingCase::Break> breaks;
    for (const Cuts& cuts : splits) {
        const std::optional<std::size_t> i = challenge.breaking_exponent(word, cuts);
        if (!i) {
            group.survivor = cuts;
            return;
        }
        auto used = std::find_if(breaks.begin(), breaks.end(),
                                 [&](const auto& known) { return known.exponent == *i; });
        if (used == breaks.end()) used = breaks.insert(used, {*i});
        count_split(*used, cuts);
    }
    for (std::size_t tried = 0; breaks.size() > 1 && tried < breaks.size(); ++tried) {
        PumpingCase::Break alone{breaks[tried].exponent};
        for (const Cuts& cuts : splits) {
            if (!challenge.breaks(alone.exponent, word, cuts)) break;
            count_split(alone, cuts);
        }
        if (alone.splits == splits.size()) breaks = {alone};
    }
    group.breaks = std::move(breaks);
}

} // namespace

std::vector<LetterBlock> blocks_of(const Word& word) {
    std::vector<LetterBlock> blocks;
    for (const Terminal letter : word) {
        if (blocks.empty() || blocks.back().letter != letter) blocks.push_back({letter});
        ++blocks.back().length;
    }
    return blocks;
}

std::vector<PumpingCase> cases_of(const Challenge& challenge, const Word& word) {
    const std::vector<LetterBlock> blocks = blocks_of(word);
    std::vector<std::size_t> block_at;
    for (std::size_t block = 0; block < blocks.size(); ++block)
        block_at.insert(block_at.end(), blocks[block].length, block);

    // A window meets no more blocks than it has letters.
    const std::size_t widths = challenge.constant;
    std::vector<std::vector<Cuts>> groups(blocks.size() * widths);
    for (const Cuts& cuts : challenge.splits_of(word)) {
        const std::size_t first = block_at[cuts.v];
        groups[first * widths + block_at[cuts.y - 1] - first].push_back(cuts);
    }

    std::vector<PumpingCase> cases;
    for (std::size_t i = 0; i < groups.size(); ++i) {
        if (groups[i].empty()) continue;
        challenge.budget.report_progress(i, groups.size());
        cases.push_back({i / widths, i / widths + i % widths, groups[i].size()});
        settle_case(cases.back(), groups[i], challenge, word);
    }
    return cases;
}

} // namespace derivo
