// What is known of a clause's unknowns at one point of a search.
#pragma once

#include <cstdint>
#include <vector>

#include "grammar/budget.hpp"
#include "language/set_builder/clause.hpp"
#include "language/set_builder/interval.hpp"

namespace derivo::sets {

class Values {
public:
    /// Nothing is known yet. The clause must outlive the object.
    explicit Values(const Clause& clause);

    /// The range of each number, and of each word's length.
    std::vector<Interval> sizes;
    /// A word is known once it has as many letters here as its length says.
    std::vector<Word> words;

    [[nodiscard]] const Clause& clause() const { return *clause_; }
    [[nodiscard]] Interval evaluate(const Formula& formula, Budget& budget);

    /// Precondition: the words used are known, and so are the exponents of bases that are not λ.
    void spell(const Pattern& pattern, Word& into) const;

    /// The words whose length is known and whose letters are not.
    [[nodiscard]] std::vector<std::uint32_t> blank_words() const;
    /// The two turn like an odometer through all the ways to fill those words. After the last, they are
    /// blank.
    void fill_first(const std::vector<std::uint32_t>& blanks);
    [[nodiscard]] bool fill_next(const std::vector<std::uint32_t>& blanks);

private:
    [[nodiscard]] bool knows(std::uint32_t word) const;
    [[nodiscard]] Interval operand(const Operation& operation, Budget& budget);

    const Clause* clause_;
    // Kept between evaluations, of which there are millions.
    std::vector<Interval> stack_;
    Word left_;
    Word right_;
};

/// Whether the unknowns that are still open can make the condition true. Halves their ranges, breadth first,
/// until the condition is surely true in one part or surely false in all. Refuses if neither happens.
[[nodiscard]] bool satisfiable(Values& values, Budget& budget);

} // namespace derivo::sets
