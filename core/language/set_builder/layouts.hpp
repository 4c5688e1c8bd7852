// The ways to lay a pattern over a length: a value for each exponent and a length for each word. It goes left
// to right and backtracks. The copies of a base are all alike, so each piece is laid once.
#pragma once

#include <cstddef>
#include <vector>

#include "language/set_builder/values.hpp"

namespace derivo::sets {

class Layouts {
public:
    /// Every layout of this length, with its words blank. The arguments must outlive the object.
    Layouts(const Clause& clause, std::size_t length, Budget& budget);
    /// Only those that spell this word.
    Layouts(const Clause& clause, const Word& word, Budget& budget);

    /// Moves to the next layout, if there is one. The condition is left for the caller to check.
    [[nodiscard]] bool next();
    /// What a layout does not show stays open, such as n in (aⁿb)⁰.
    [[nodiscard]] Values& values() { return values_; }

private:
    struct Choice {
        std::size_t piece;
        /// Where the piece starts in the word.
        std::size_t from;
        /// What was known of its unknown before.
        Interval before;
        std::size_t tried = 0;
    };
    struct Place {
        std::size_t from = 0;
        bool reversed = false;
    };

    void enter(std::size_t piece, std::size_t from);
    /// Each takes the choice's next option and enters what follows it, or is false if none is left.
    [[nodiscard]] bool lay_letter(Choice choice);
    [[nodiscard]] bool lay_word(Choice choice);
    [[nodiscard]] bool lay_open(Choice choice);
    [[nodiscard]] bool lay_close(Choice choice);
    [[nodiscard]] bool repeats(Place first, Place second, std::size_t length);
    void copy_words();

    const Clause& clause_;
    std::size_t length_;
    const Word* word_ = nullptr;
    Budget& budget_;
    Values values_;
    std::vector<Choice> path_;
    /// For each piece, where it starts; and for each word, where it first is.
    std::vector<std::size_t> starts_;
    std::vector<Place> places_;
};

} // namespace derivo::sets
