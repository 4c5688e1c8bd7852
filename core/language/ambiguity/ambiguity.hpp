// Is there a word with two trees? The question is undecidable, so the answer is a shortest such word, a
// proof that there is none, or how far the search went.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "language/words/search_depth.hpp"
#include "parse/parse_tree.hpp"

namespace derivo {

enum class UnambiguityProof : std::uint8_t {
    /// The language is finite, and every word was checked.
    finite,
    ll1,
    lr1,
};

/// With neither a witness nor a proof, the answer is unknown.
struct Ambiguity {
    /// A shortest word with two trees.
    std::optional<Word> witness;
    std::optional<UnambiguityProof> proof;
    /// No word up to this length has two trees. It is −1 if λ does.
    std::int64_t checked_up_to = -1;
};

[[nodiscard]] Ambiguity ambiguity(const ContextFreeGrammar& grammar, const SearchDepth& depth,
                                  Budget& budget);

/// The first trees of a word, up to `most`. Fewer if they are past the limits of trees or of the budget.
[[nodiscard]] std::vector<ParseTree> first_trees(const ContextFreeGrammar& grammar, const Word& word,
                                                 std::size_t most, Budget& budget);

} // namespace derivo
