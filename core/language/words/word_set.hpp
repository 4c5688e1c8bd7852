// A set of words of one length n over k letters, in alphabetical order.
// A crowded set is a vector of kⁿ bits, a word being its own place in base k: then uB, for a word u and a
// set B, is B's bits shifted, 64 words at a time. A sparse set is a sorted table with a row for each word.
#pragma once

#include <cstdint>
#include <functional>
#include <limits>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "grammar/symbol.hpp"

namespace derivo {

class WordSet {
public:
    static constexpr std::uint64_t all = std::numeric_limits<std::uint64_t>::max();

    WordSet() = default;
    /// An empty set, in the form that suits about so many words. It takes no memory until it has one.
    /// If `keep` is given, it only ever holds its first so many words.
    WordSet(std::size_t letters, std::size_t length, double expected, std::uint64_t keep = all);
    /// Precondition: the words have this length. They may come in any order, and more than once.
    [[nodiscard]] static WordSet of(std::size_t letters, std::size_t length, std::vector<Word> words);

    [[nodiscard]] std::size_t length() const { return length_; }
    [[nodiscard]] std::uint64_t size() const { return size_; }
    [[nodiscard]] std::size_t bytes() const { return bits_.size() * 8 + rows_.size(); }
    [[nodiscard]] std::vector<Word> list(std::uint64_t offset = 0, std::uint64_t limit = all) const;

    /// Precondition for both: the other set is empty, or has the same letters and length.
    [[nodiscard]] std::optional<Word> first_outside(const WordSet& other) const;
    [[nodiscard]] std::optional<Word> first_shared(const WordSet& other) const;

    /// Adds a word of this length to a bit vector. A table cannot take one word, and answers false.
    [[nodiscard]] bool try_add(const Word& word);

    /// Adds each word of `left` followed by each word of `right`. Returns one that was here already, if any.
    std::optional<Word> add_product(const WordSet& left, const WordSet& right);

    struct Cost {
        double work;
        /// The most memory that the set can come to take.
        double bytes;
    };
    [[nodiscard]] Cost cost_of_product(const WordSet& left, const WordSet& right) const;

private:
    [[nodiscard]] bool dense() const { return places_ != 0; }
    [[nodiscard]] std::size_t row_size() const { return length_ * letter_size_; }
    [[nodiscard]] std::string_view row(std::size_t index) const {
        return std::string_view(rows_).substr(index * row_size(), row_size());
    }
    [[nodiscard]] Word word_in(std::string_view row) const;
    [[nodiscard]] Word word_at(std::uint32_t place) const;
    [[nodiscard]] std::uint32_t place_of(const Word& word) const;
    /// One spare block takes the empty overflow of the last shift.
    void allocate_bits() { bits_.resize(places_ / 64 + 2); }
    void append_row(const Word& word, std::string& rows) const;

    /// Precondition: kⁿ is small enough for a bit vector.
    [[nodiscard]] std::vector<std::uint32_t> places() const;
    /// Visits the words in order, as rows, while `visit` returns true.
    void each_row(const std::function<bool(std::string_view)>& visit) const;
    [[nodiscard]] bool has_row(std::string_view wanted) const;
    [[nodiscard]] std::optional<Word> first_where(bool shared, const WordSet& other) const;

    std::optional<Word> add_as_bits(const WordSet& left, const WordSet& right);
    std::optional<Word> add_as_rows(const WordSet& left, const WordSet& right);

    std::size_t letters_ = 0;
    std::size_t length_ = 0;
    std::size_t letter_size_ = 1;
    std::uint64_t keep_ = all;
    std::uint64_t size_ = 0;
    /// kⁿ for a bit vector, and 0 for a table.
    std::uint32_t places_ = 0;
    std::vector<std::uint64_t> bits_;
    /// Letters are written with the high byte first, so rows compare as their words do.
    std::string rows_;
};

} // namespace derivo
