// A language's words, length by length. The words of X → YZ of length n are those of Y of length i followed
// by those of Z of length n − i. A node that is always surrounded by c letters lags c lengths behind.
// A word that turns up twice has two trees, and so has any word built from it.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "grammar/budget.hpp"
#include "language/words/binary_grammar.hpp"
#include "language/words/word_set.hpp"

namespace derivo {

class WordTable {
public:
    /// With `keep`, each set holds only its first so many words. Those need only the first so many of the
    /// sets they are made from, so the cost is then polynomial in the length.
    explicit WordTable(BinaryGrammar grammar, std::uint64_t keep = WordSet::all);

    [[nodiscard]] const BinaryGrammar& grammar() const { return grammar_; }

    /// Finds the words up to a length. False if work or memory runs out, after which it gets no further.
    [[nodiscard]] bool reach(std::uint64_t length, Budget& budget);

    /// Precondition for both: the length was reached. The set is valid until the next `reach`.
    [[nodiscard]] const WordSet& words(std::uint64_t length) const;
    /// Some word with two trees. Precondition: every word is kept.
    [[nodiscard]] std::optional<Word> ambiguous_word(std::uint64_t length) const;

private:
    struct Entry {
        WordSet words;
        std::optional<Word> ambiguous;
    };

    [[nodiscard]] const Entry* find(NodeId node, std::uint64_t length) const;
    [[nodiscard]] const Entry* find_in_language(std::uint64_t length) const;
    [[nodiscard]] bool fill(NodeId id, std::size_t length, Budget& budget);

    BinaryGrammar grammar_;
    std::uint64_t keep_;
    /// The fewest letters around each node in a word of the language.
    std::vector<std::uint64_t> context_;
    /// Each node comes after those it needs for the same length of the language's words.
    std::vector<NodeId> order_;
    /// For each node, the lengths that have words, shortest first.
    std::vector<std::vector<Entry>> entries_;
    Entry empty_word_;
    std::uint64_t next_length_ = no_word;
    double bytes_ = 0;
    bool stuck_ = false;
};

} // namespace derivo
