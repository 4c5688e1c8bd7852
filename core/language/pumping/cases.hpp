// The splits of a word, grouped as a written proof groups them: by the blocks of equal letters that vwx
// meets.
#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "language/pumping/challenge.hpp"

namespace derivo {

struct LetterBlock {
    Terminal letter;
    std::size_t length = 0;
};

[[nodiscard]] std::vector<LetterBlock> blocks_of(const Word& word);

struct PumpingCase {
    struct Break {
        std::size_t exponent = 0;
        /// How many of the case's splits it is used for.
        std::size_t splits = 0;
        Cuts example;
    };

    /// The blocks where vwx starts and ends.
    std::size_t first = 0;
    std::size_t last = 0;
    std::size_t splits = 0;
    /// Together they break every split: one exponent where one will do. Empty if there is a survivor.
    std::vector<Break> breaks;
    /// A split that no exponent tried breaks.
    std::optional<Cuts> survivor;
};

/// From left to right.
[[nodiscard]] std::vector<PumpingCase> cases_of(const Challenge& challenge, const Word& word);

} // namespace derivo
