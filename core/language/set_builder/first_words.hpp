// The first words of a set-builder language, by a short search.
#pragma once

#include <cstddef>
#include <vector>

#include "language/set_builder/set_builder.hpp"

namespace derivo {

/// Shortest first, and then in the alphabet's order. It may stop short, but it skips no word.
[[nodiscard]] std::vector<Word> first_words(const SetBuilder& language, std::size_t count, Budget& budget);

} // namespace derivo
