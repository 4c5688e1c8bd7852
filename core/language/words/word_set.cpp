#include "language/words/word_set.hpp"

#include <algorithm>
#include <bit>

namespace derivo {

WordSet::WordSet(std::size_t letters, std::size_t length, double expected, std::uint64_t keep)
    : letters_(letters), length_(length), letter_size_(letters <= 256 ? 1 : 3), keep_(keep) {
    constexpr double most_places = 1 << 28;
    constexpr double places_worth_a_row = 1024;
    double places = 1;
    for (std::size_t i = 0; i < length && places <= most_places; ++i) places *= static_cast<double>(letters);
    if (keep == all && places <= std::min(most_places, expected * places_worth_a_row)) {
        places_ = static_cast<std::uint32_t>(places);
    }
}

WordSet WordSet::of(std::size_t letters, std::size_t length, std::vector<Word> words) {
    std::sort(words.begin(), words.end());
    words.erase(std::unique(words.begin(), words.end()), words.end());
    WordSet set(letters, length, 0);
    for (const Word& word : words) set.append_row(word, set.rows_);
    set.size_ = words.size();
    return set;
}

void WordSet::append_row(const Word& word, std::string& rows) const {
    for (const Terminal letter : word) {
        for (std::size_t byte = letter_size_; byte-- > 0;)
            rows += static_cast<char>(letter.index >> (8 * byte));
    }
}

Word WordSet::word_in(std::string_view row) const {
    Word word(length_);
    for (std::size_t at = 0; at < row.size(); ++at) {
        std::uint32_t& letter = word[at / letter_size_].index;
        letter = letter << 8 | static_cast<unsigned char>(row[at]);
    }
    return word;
}

Word WordSet::word_at(std::uint32_t place) const {
    const auto base = static_cast<std::uint32_t>(letters_);
    Word word(length_);
    for (std::size_t at = length_; at-- > 0; place /= base) word[at].index = place % base;
    return word;
}

std::uint32_t WordSet::place_of(const Word& word) const {
    std::uint32_t place = 0;
    for (const Terminal letter : word) place = place * static_cast<std::uint32_t>(letters_) + letter.index;
    return place;
}

bool WordSet::try_add(const Word& word) {
    if (!dense()) return false;
    allocate_bits();
    const std::uint32_t place = place_of(word);
    const std::uint64_t bit = std::uint64_t{1} << (place % 64);
    if ((bits_[place / 64] & bit) == 0) ++size_;
    bits_[place / 64] |= bit;
    return true;
}

std::vector<std::uint32_t> WordSet::places() const {
    std::vector<std::uint32_t> places(static_cast<std::size_t>(size_));
    std::size_t found = 0;
    for (std::uint32_t block = 0; block < bits_.size(); ++block) {
        for (std::uint64_t rest = bits_[block]; rest != 0; rest &= rest - 1) {
            places[found++] = block * 64 + std::countr_zero(rest);
        }
    }
    for (; found < size_; ++found) places[found] = place_of(word_in(row(found)));
    return places;
}

void WordSet::each_row(const std::function<bool(std::string_view)>& visit) const {
    for (std::size_t index = 0; !dense() && index < size_; ++index) {
        if (!visit(row(index))) return;
    }
    std::string spelled;
    for (std::uint32_t block = 0; block < bits_.size(); ++block) {
        for (std::uint64_t rest = bits_[block]; rest != 0; rest &= rest - 1) {
            spelled.clear();
            append_row(word_at(block * 64 + std::countr_zero(rest)), spelled);
            if (!visit(spelled)) return;
        }
    }
}

std::vector<Word> WordSet::list(std::uint64_t offset, std::uint64_t limit) const {
    std::vector<Word> words;
    std::uint64_t seen = 0;
    each_row([&](std::string_view spelled) {
        if (seen++ >= offset && words.size() < limit) words.push_back(word_in(spelled));
        return words.size() < limit;
    });
    return words;
}

bool WordSet::has_row(std::string_view wanted) const {
    if (size_ == 0) return false;
    if (dense()) {
        const std::uint32_t place = place_of(word_in(wanted));
        return (bits_[place / 64] >> (place % 64) & 1) != 0;
    }
    std::size_t low = 0;
    for (auto high = static_cast<std::size_t>(size_); high - low > 1;) {
        const std::size_t middle = (low + high) / 2;
        (row(middle) <= wanted ? low : high) = middle;
    }
    return row(low) == wanted;
}

std::optional<Word> WordSet::first_where(bool shared, const WordSet& other) const {
    std::optional<Word> found;
    if (!bits_.empty() && !other.bits_.empty()) {
        for (std::uint32_t block = 0; block < bits_.size() && !found; ++block) {
            const std::uint64_t hits = bits_[block] & (shared ? other.bits_[block] : ~other.bits_[block]);
            if (hits != 0) found = word_at(block * 64 + std::countr_zero(hits));
        }
        return found;
    }
    each_row([&](std::string_view spelled) {
        if (other.has_row(spelled) == shared) found = word_in(spelled);
        return !found;
    });
    return found;
}

std::optional<Word> WordSet::first_outside(const WordSet& other) const {
    if (!dense() && !other.dense() && size_ == other.size_ && rows_ == other.rows_) return std::nullopt;
    return first_where(false, other);
}

std::optional<Word> WordSet::first_shared(const WordSet& other) const {
    return size_ <= other.size_ ? first_where(true, other) : other.first_where(true, *this);
}

} // namespace derivo
