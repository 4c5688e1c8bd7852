// Membership in a grammar of any type. A context-free one has parsers; types 0 and 1 have only the search.
#pragma once

#include <optional>

#include "parse/recogniser.hpp"
#include "parse/search/search.hpp"

namespace derivo {

/// The grammar to search in. A context-free one whose λ rules would keep a search from ending is made
/// well-formed; for any other, nothing.
[[nodiscard]] std::optional<Grammar> made_searchable(const Grammar& grammar, Budget& budget);

/// A grammar prepared once, for any number of words.
class Membership {
public:
    explicit Membership(Grammar grammar);

    /// Absent when unknown. `automatic` searches if the grammar is not context-free; the others refuse it.
    [[nodiscard]] std::optional<bool> accepts(const Word& word, Algorithm algorithm, Budget& budget,
                                              const SearchOptions& options = {});
    [[nodiscard]] std::optional<bool> by_search(const Word& word, Budget& budget,
                                                const SearchOptions& options = {}) const;

    /// Where a word leaves the language, which only a parser can tell.
    [[nodiscard]] std::optional<Rejection> rejection(const Word& word, Budget& budget) const;

private:
    Grammar grammar_;
    std::optional<Recogniser> parsers_;
};

} // namespace derivo
