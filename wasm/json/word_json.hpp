// Words cross the boundary as text to be split, or as arrays of names.
#pragma once

#include "grammar/grammar.hpp"
#include "json/field.hpp"
#include "parse/split.hpp"

namespace derivo {

/// Reads words for one grammar. Every symbol that is not one of its terminals becomes the same extra
/// terminal, which no rule has. Its name is empty, so it clashes with no other.
class WordReader {
public:
    explicit WordReader(const Grammar& grammar);

    /// The grammar with that terminal added. Its symbols and rule indexes are the same.
    [[nodiscard]] const Grammar& grammar() const { return grammar_; }

    [[nodiscard]] const WordSplitter& splitter() const { return splitter_; }

    [[nodiscard]] Word word_from(const Field& field, Budget& budget) const;
    /// The request's `word`, or else its `spacedWord`: the names of a long array, with a space between each
    /// two.
    [[nodiscard]] Word word_of(const Field& request, Budget& budget) const;

private:
    Grammar grammar_;
    WordSplitter splitter_;
};

/// Offsets are counted in UTF-16, as JavaScript does.
[[nodiscard]] Json split_json(const SplitWord& split, std::string_view text);

} // namespace derivo
