// The search for a word of one language that the other lacks, or that the other has too.
#pragma once

#include <vector>

#include "language/compare/compare.hpp"

namespace derivo {

struct Hunt {
    Side& from;
    Side& other;
    bool shared;
    Finding& finding;

    [[nodiscard]] bool open() const { return !finding.word && !finding.proof; }
};

/// Settles the hunts that it can without trying words one by one. Each attempt has a budget of its own.
void try_proofs(const std::vector<Hunt>& hunts, std::uint64_t effort, const Budget& whole);

/// Tries words longer than those checked, and says how many.
[[nodiscard]] std::size_t try_random_words(const Hunt& hunt, std::uint64_t effort, const Budget& whole);

} // namespace derivo
