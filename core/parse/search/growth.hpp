// How the cost of a search grows beside CYK's, measured on the prefixes of one word.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "parse/search/search.hpp"

namespace derivo {

struct PrefixCost {
    std::size_t length = 0;
    std::uint64_t forms = 0;
    /// False if the search gave up, so that it needs more forms than that.
    bool finished = false;
    /// One check for each rule A → a at each symbol, and for each A → BC at each split of each part.
    /// Absent unless the grammar is context-free.
    std::optional<std::uint64_t> cyk_checks;
};

/// Up to two dozen evenly spaced prefixes, as far as the search can go, and the word itself, whose search is
/// `whole`. In a context-free grammar a short word is then repeated to make some longer ones.
[[nodiscard]] std::vector<PrefixCost> search_growth(const Grammar& grammar, const Word& word,
                                                    const Search& whole, const SearchOptions& options,
                                                    Budget& budget);

} // namespace derivo
