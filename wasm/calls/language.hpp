// The calls about a grammar's language, and what they share.
#pragma once

#include "calls/calls.hpp"
#include "grammar/grammar.hpp"
#include "language/words/search_depth.hpp"

namespace derivo {

[[nodiscard]] Json analyse_call(const Field& request, Budget& budget);
[[nodiscard]] Json emptiness_call(const Field& request, Budget& budget);
[[nodiscard]] Json compare_call(const Field& request, Budget& budget);

[[nodiscard]] SearchDepth search_depth_from(const Field& options);

/// Up to `most` flat trees of a word. None if they would be too large.
[[nodiscard]] Json witness_trees_json(const ContextFreeGrammar& grammar, const Word& word, std::size_t most,
                                      const Budget& budget);

} // namespace derivo
