// The members of a declared set, with or without its braces and commas: {a, b}, 0 1, {a, ..., z}. Linear.
#pragma once

#include <vector>

#include "notation/lexeme.hpp"

namespace derivo::notation {

struct Members {
    std::vector<Lexeme> items;
    /// How many lexemes it takes, or how many were looked at if it is no set.
    std::size_t size = 0;
    bool is_set = false;
};

/// With braces it ends at the closing one; without, it takes all the lexemes.
[[nodiscard]] Members members_of(Lexemes lexemes);

} // namespace derivo::notation
