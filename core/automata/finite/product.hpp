// The product construction runs two automata side by side. Only the pairs that some word reaches are made.
#pragma once

#include <cstdint>

#include "automata/finite/dfa.hpp"

namespace derivo::automata {

/// Which automata must accept. `only_one` gives the words on which they disagree.
enum class Accepting : std::uint8_t { both, either, only_first, only_one };

/// Precondition: they have the same alphabet, in the same order.
[[nodiscard]] Dfa product(const Dfa& first, const Dfa& second, Accepting accepting, Budget& budget);

} // namespace derivo::automata
