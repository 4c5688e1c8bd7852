// Cutting a typed word into a grammar's terminals: the longest match first, backing off when only a
// shorter one lets the rest be read. One pass from the right finds the best cut of every suffix, so the
// cost is the text's length times, at worst, the longest terminal's.
#pragma once

#include <array>
#include <boost/unordered/unordered_flat_map.hpp>
#include <optional>
#include <string_view>
#include <vector>

#include "grammar/budget.hpp"
#include "grammar/vocabulary.hpp"

namespace derivo {

namespace limits {
inline constexpr Limit word_bytes{20'000'000, "word-text-too-long"_code};
}

/// One symbol of a typed word, and the bytes it takes.
struct Token {
    /// Absent for a stretch that is no terminal.
    std::optional<Terminal> terminal;
    std::uint32_t from = 0;
    std::uint32_t to = 0;
};

struct SplitWord {
    std::vector<Token> tokens;
    /// Whether the whole text splits into terminals in another way too.
    bool ambiguous = false;
};

/// A trie of the terminals' names, built once for any number of words.
class WordSplitter {
public:
    explicit WordSplitter(const Vocabulary& vocabulary);

    /// Leaves as few characters unknown as it can. White space separates, and λ or ε alone is the empty
    /// word, unless they are terminals. Precondition: the text is valid UTF-8.
    [[nodiscard]] SplitWord split(std::string_view text, Budget& budget) const;

    /// The same as `split`, at a byte a step, when every terminal is one byte and the text holds nothing
    /// else.
    [[nodiscard]] std::optional<Word> split_into_bytes(std::string_view text) const;

    [[nodiscard]] std::optional<Terminal> terminal_named(std::string_view name) const;

private:
    struct Cut;
    [[nodiscard]] Cut best_cut(std::string_view text, std::uint32_t from, const std::vector<Cut>& later,
                               Budget& budget) const;

    /// The node after this one, or 0 if there is none. The root is node 0.
    [[nodiscard]] std::uint32_t follow(std::uint32_t node, char byte) const;

    /// The root's edges are followed at every byte of a text, so they have a table of their own.
    std::array<std::uint32_t, 256> root_edges_{};
    boost::unordered_flat_map<std::uint64_t, std::uint32_t> edges_;
    std::vector<std::optional<Terminal>> terminal_at_;
};

} // namespace derivo
