#include "language/pumping/best_word.hpp"

#include <algorithm>
#include <array>
#include <cstdint>
#include <functional>
#include <vector>

namespace derivo {
namespace {

/// False to stop.
using WordVisitor = std::function<bool(const Word&)>;

/// Counts in a base, and is false on coming back to zero.
bool count_up(std::vector<std::size_t>& digits, std::size_t base) {
    for (auto digit = digits.rbegin(); digit != digits.rend(); ++digit) {
        if (++*digit < base) return true;
        *digit = 0;
    }
    return false;
}

/// The language's words of up to five blocks, of which so many have a length other than the constant.
bool each_block_word(const Challenge& challenge, std::ptrdiff_t unusual, const WordVisitor& visit) {
    const std::size_t n = challenge.constant;
    const std::array<std::size_t, 5> lengths{n, 1, n + 1, n + 2, 2 * n};
    const std::vector<Terminal>& terminals = challenge.language.alphabet.terminals();
    for (std::ptrdiff_t blocks = 1; blocks <= 5 && !terminals.empty(); ++blocks) {
        std::vector<std::size_t> sizes(blocks);
        do {
            if (blocks - std::count(sizes.begin(), sizes.end(), 0) != unusual) continue;
            std::vector<std::size_t> letters(blocks);
            do {
                challenge.budget.spend();
                if (std::adjacent_find(letters.begin(), letters.end()) != letters.end()) continue;
                Word word;
                for (std::ptrdiff_t i = 0; i < blocks; ++i)
                    word.insert(word.end(), lengths[sizes[i]], terminals[letters[i]]);
                if (word.size() >= n && contains(challenge.language, word, challenge.budget) && !visit(word))
                    return false;
            } while (count_up(letters, terminals.size()));
        } while (count_up(sizes, lengths.size()));
    }
    return true;
}

void try_blocks(const Challenge& challenge, const WordVisitor& visit) {
    for (std::ptrdiff_t unusual = 0; unusual <= 3; ++unusual) {
        if (!each_block_word(challenge, unusual, visit)) return;
    }
}

void try_every_word(const Challenge& challenge, const WordVisitor& visit) {
    bool going = true;
    for (std::size_t length = challenge.constant; going && length <= limits::pumping_word.most; ++length) {
        for_each_word(challenge.language, length, challenge.budget,
                      [&](const Word& word) { return going = visit(word); });
    }
}

} // namespace

BestWord best_word(const Challenge& challenge) {
    BestWord best;
    for (const auto search : {try_blocks, try_every_word}) {
        const std::uint64_t n = challenge.constant;
        Budget portion = challenge.budget.portion(10'000'000 + 500 * n * n * n * n);
        const Challenge bounded{challenge.language, challenge.lemma, challenge.constant, portion};
        try {
            search(bounded, [&](const Word& word) {
                portion.report_progress(portion.spent(), portion.total());
                if (!best.word) best.word = word;
                if (bounded.every_split_breaks(word)) best = {word, true};
                return !best.wins;
            });
        } catch (const Refusal& refusal) {
            if (refusal.reason != "too-much-work"_code) throw;
        }
        if (best.wins) break;
    }
    return best;
}

std::size_t best_constant(const SetBuilder& language, Lemma lemma, Budget& budget) {
    constexpr std::size_t usual = 4;
    for (std::size_t constant = usual; constant <= 12; constant += 4) {
        if (!best_word({language, lemma, constant, budget}).wins) return constant;
    }
    return usual;
}

} // namespace derivo
