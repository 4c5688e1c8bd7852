// Concatenation of sets of words: the inner loop of listing, comparing and the search for ambiguity.
#include <algorithm>
#include <bit>
#include <utility>

#include "language/words/word_set.hpp"

namespace derivo {

WordSet::Cost WordSet::cost_of_product(const WordSet& left, const WordSet& right) const {
    const auto number = [](std::uint64_t count) { return static_cast<double>(count); };
    // Reading a set in its own form is cheap. In the other, each word is spelled out.
    const auto reading = [&](const WordSet& set) {
        return number(set.bits_.size() + (set.dense() == dense() ? 0 : set.size_ * (16 + 2 * set.length_)));
    };
    const double overhead = 64 + reading(left) + reading(right);
    if (dense()) {
        const std::uint64_t each =
            right.dense() ? std::min<std::uint64_t>(right.size_, right.bits_.size()) : right.size_;
        const double clearing = bits_.empty() ? places_ / 32.0 : 0;
        return {overhead + clearing + number(left.size_) * number(each),
                places_ / 8.0 + 4 * number(left.size_)};
    }
    const double rows = std::min(number(keep_), number(size_) + number(left.size_) * number(right.size_));
    return {overhead + rows * (8 + number(row_size()) / 4), rows * number(row_size())};
}

std::optional<Word> WordSet::add_product(const WordSet& left, const WordSet& right) {
    if (left.size_ == 0 || right.size_ == 0) return std::nullopt;
    return dense() ? add_as_bits(left, right) : add_as_rows(left, right);
}

std::optional<Word> WordSet::add_as_bits(const WordSet& left, const WordSet& right) {
    allocate_bits();
    std::uint32_t stride = 1;
    for (std::size_t i = 0; i < right.length_; ++i) stride *= static_cast<std::uint32_t>(letters_);

    std::uint64_t repeats = 0;
    std::uint32_t repeated = 0;
    const auto add = [&](std::uint32_t block, std::uint64_t words) {
        if (const std::uint64_t again = bits_[block] & words; again != 0) {
            if (repeats == 0) repeated = block * 64 + std::countr_zero(again);
            repeats += std::popcount(again);
        }
        bits_[block] |= words;
    };
    if (right.dense() && right.size_ * 64 > stride) {
        const std::uint32_t blocks = (stride + 63) / 64;
        for (const std::uint32_t prefix : left.places()) {
            const std::uint32_t first = prefix * stride / 64;
            const std::uint32_t shift = prefix * stride % 64;
            for (std::uint32_t block = 0; block < blocks; ++block) {
                add(first + block, right.bits_[block] << shift);
                if (shift != 0 && shift + stride > 64)
                    add(first + block + 1, right.bits_[block] >> (64 - shift));
            }
        }
    } else {
        const std::vector<std::uint32_t> suffixes = right.places();
        for (const std::uint32_t prefix : left.places()) {
            for (const std::uint32_t suffix : suffixes) {
                const std::uint32_t place = prefix * stride + suffix;
                add(place / 64, std::uint64_t{1} << (place % 64));
            }
        }
    }
    size_ += left.size_ * right.size_ - repeats;
    return repeats == 0 ? std::nullopt : std::optional(word_at(repeated));
}

/// The product comes out in order, so it is merged with the table in one pass.
std::optional<Word> WordSet::add_as_rows(const WordSet& left, const WordSet& right) {
    std::string spelled;
    if (right.dense()) {
        right.each_row([&](std::string_view suffix) {
            spelled += suffix;
            return true;
        });
    }
    const std::string_view suffixes = right.dense() ? spelled : right.rows_;

    std::string merged;
    std::uint64_t count = 0;
    std::size_t old = 0;
    std::optional<Word> repeated;
    const auto emit = [&](std::string_view next) {
        if (count == keep_) return;
        merged += next;
        ++count;
    };
    std::string word;
    left.each_row([&](std::string_view prefix) {
        word.assign(prefix).resize(row_size());
        for (std::size_t index = 0; index < right.size_ && count < keep_; ++index) {
            suffixes.copy(word.data() + prefix.size(), right.row_size(), index * right.row_size());
            while (old < size_ && row(old) < word) emit(row(old++));
            if (old < size_ && row(old) == word) {
                if (!repeated) repeated = word_in(word);
                ++old;
            }
            emit(word);
        }
        return count < keep_;
    });
    while (old < size_) emit(row(old++));
    rows_ = std::move(merged);
    size_ = count;
    return repeated;
}

} // namespace derivo
