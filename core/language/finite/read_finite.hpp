// Typed words and sets of words, over an alphabet whose letters may be long: IFTHEN has two over {IF, THEN}.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "grammar/vocabulary.hpp"
#include "language/finite/finite_language.hpp"
#include "parse/split.hpp"

namespace derivo::finite {

/// Refusals mention the name of the text, a position in characters from 1, and what is there.
/// Precondition for all: the text is valid UTF-8.
class Reader {
public:
    /// The alphabet lists its letters between commas or spaces. If it lists none, each character of the texts
    /// is a letter.
    Reader(std::string_view alphabet, const std::vector<std::string_view>& texts, Budget& budget);

    [[nodiscard]] const Vocabulary& alphabet() const { return alphabet_; }
    /// Whether some word read so far can be cut into letters in another way too.
    [[nodiscard]] bool met_ambiguity() const { return met_ambiguity_; }

    [[nodiscard]] Word word(std::string_view text, const char* name);
    /// {a, ab, λ}, with or without the braces. Nothing, {} and ∅ are the empty set.
    [[nodiscard]] Language language(std::string_view text, const char* name);

private:
    /// `part` is a view into `text`.
    [[nodiscard]] Word word_in(std::string_view part, std::string_view text, const char* name);

    Vocabulary alphabet_;
    WordSplitter splitter_;
    Budget& budget_;
    bool met_ambiguity_ = false;
};

} // namespace derivo::finite
