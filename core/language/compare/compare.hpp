// Equality, inclusion and disjointness of context-free languages are all undecidable. Each asks whether there
// is a word of some kind, and the answer is such a word, a proof that there is none, or how far the search
// went. Cheap things come first: short words, proofs, all words up to a length, and random longer ones.
#pragma once

#include <cstdint>
#include <optional>

#include "language/compare/side.hpp"
#include "language/words/search_depth.hpp"

namespace derivo {

enum class Question : std::uint8_t { equal, first_within_second, second_within_first, disjoint };

/// From the plainest to the most involved.
enum class Proof : std::uint8_t {
    /// One language is finite, and all its words were checked.
    finite,
    same_grammar,
    /// One language is regular, which makes the question decidable.
    automaton,
    /// One language has no word of a regular language that contains the other.
    envelope,
    simple_grammars,
    induction,
};

/// The search for a word of one kind.
struct Finding {
    std::optional<Word> word;
    /// False if the word was found at random.
    bool shortest = true;
    /// Why there is no such word.
    std::optional<Proof> proof;
    /// There is none up to this length. It is −1 if the word is λ.
    std::int64_t checked_up_to = -1;
};

struct CompareOptions {
    Question question = Question::equal;
    SearchDepth depth;
    /// Whether to look for a word on the second side once one side has given one.
    bool both_sides = true;
};

struct Comparison {
    /// Absent if unknown.
    std::optional<bool> holds;
    /// The words below are over these: the terminals of both languages.
    Letters letters;
    /// Those that the question asks about are present.
    std::optional<Finding> only_first;
    std::optional<Finding> only_second;
    std::optional<Finding> shared;
    /// If it fails: the shortest of their words.
    std::optional<Word> witness;
    /// If it holds: the more involved of their proofs.
    std::optional<Proof> proof;
    /// It holds for every word up to this length.
    std::int64_t checked_up_to = -1;
    /// How many longer words were tried.
    std::size_t random_words = 0;
};

[[nodiscard]] Comparison compare(const Comparand& first, const Comparand& second,
                                 const CompareOptions& options, Budget& budget);

/// A grammar for every word over these letters. A language is universal if that one is within it.
[[nodiscard]] ContextFreeGrammar every_word_over(const Letters& letters);

} // namespace derivo
