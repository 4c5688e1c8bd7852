#include "language/set_builder/layouts.hpp"

#include <algorithm>

namespace derivo::sets {

Layouts::Layouts(const Clause& clause, std::size_t length, Budget& budget)
    : clause_(clause),
      length_(length),
      budget_(budget),
      values_(clause),
      starts_(clause.pattern.size() + 1),
      places_(clause.unknowns.size()) {
    path_.reserve(starts_.size());
    enter(0, 0);
}

Layouts::Layouts(const Clause& clause, const Word& word, Budget& budget)
    : Layouts(clause, word.size(), budget) {
    word_ = &word;
}

void Layouts::enter(std::size_t piece, std::size_t from) {
    starts_[piece] = from;
    const bool has_unknown =
        piece < clause_.pattern.size() && clause_.pattern[piece].kind != Piece::Kind::letter;
    path_.push_back({piece, from, has_unknown ? values_.sizes[clause_.pattern[piece].index] : Interval{}});
}

bool Layouts::next() {
    for (Word& word : values_.words) word.clear();
    while (!path_.empty()) {
        budget_.spend(4);
        const Choice choice = path_.back();
        ++path_.back().tried;
        if (choice.piece == clause_.pattern.size()) {
            path_.pop_back();
            if (choice.from != length_) continue;
            if (word_ != nullptr) copy_words();
            return true;
        }
        const Piece& piece = clause_.pattern[choice.piece];
        const bool laid = piece.kind == Piece::Kind::letter ? lay_letter(choice)
                          : piece.kind == Piece::Kind::word ? lay_word(choice)
                          : piece.kind == Piece::Kind::open ? lay_open(choice)
                                                            : lay_close(choice);
        if (laid) continue;
        if (piece.kind != Piece::Kind::letter) values_.sizes[piece.index] = choice.before;
        path_.pop_back();
    }
    return false;
}

bool Layouts::lay_letter(Choice choice) {
    if (choice.tried > 0 || choice.from == length_) return false;
    if (word_ != nullptr && (*word_)[choice.from].index != clause_.pattern[choice.piece].index) return false;
    enter(choice.piece + 1, choice.from + 1);
    return true;
}

/// A new word grows by a letter at each try. One met before must be repeated.
bool Layouts::lay_word(Choice choice) {
    const Piece& piece = clause_.pattern[choice.piece];
    const Place here{choice.from, piece.reversed};
    const std::size_t length = choice.before.value() + choice.tried;
    if (length > length_ - choice.from) return false;
    if (choice.before.is_point()) {
        if (choice.tried > 0 || !repeats(places_[piece.index], here, length)) return false;
    } else {
        const Word& alphabet = clause_.unknowns[piece.index].alphabet;
        if (word_ != nullptr && length > 0 &&
            std::find(alphabet.begin(), alphabet.end(), (*word_)[choice.from + length - 1]) ==
                alphabet.end()) {
            return false;
        }
        values_.sizes[piece.index] = Interval::point(length);
        places_[piece.index] = here;
    }
    enter(choice.piece + 1, choice.from + length);
    return true;
}

/// The base is left out, or else laid once.
bool Layouts::lay_open(Choice choice) {
    const Piece& piece = clause_.pattern[choice.piece];
    Interval& exponent = values_.sizes[piece.index];
    exponent = choice.before;
    if (const Formula& definition = clause_.unknowns[piece.index].definition; !definition.empty()) {
        const Interval defined = values_.evaluate(definition, budget_);
        if (defined.is_point() && defined.low >= 0 && defined.low <= 1e9) exponent = defined;
    }
    const std::size_t option = choice.tried + (exponent.low == 0 ? 0 : 1);
    if (option > 1 || (option == 1 && exponent.high == 0)) return false;
    exponent = option == 0 ? Interval::point(0) : Interval{std::max(1.0, exponent.low), exponent.high};
    enter(choice.piece + 1 + (option == 0 ? piece.span : 0), choice.from);
    return true;
}

/// The base is copied as often as its exponent says, or once more at each try.
bool Layouts::lay_close(Choice choice) {
    const Piece& piece = clause_.pattern[choice.piece];
    const std::size_t from = starts_[choice.piece - piece.span];
    const std::size_t base = choice.from - from;
    if (choice.tried > 0 && (base == 0 || choice.before.is_point())) return false;
    const std::size_t copies = choice.before.value() + choice.tried;
    if (base > 0) {
        if (copies > (length_ - from) / base) return false;
        const std::size_t unchecked = choice.tried == 0 ? copies - 1 : 1;
        if (!repeats({from}, {from + (copies - unchecked) * base}, unchecked * base)) return false;
        values_.sizes[piece.index] = Interval::point(copies);
    }
    enter(choice.piece + 1, from + copies * base);
    return true;
}

bool Layouts::repeats(Place first, Place second, std::size_t length) {
    if (word_ == nullptr) return true;
    for (std::size_t i = 0; i < length; ++i) {
        budget_.spend();
        const std::size_t mirrored = first.reversed == second.reversed ? i : length - 1 - i;
        if ((*word_)[first.from + i] != (*word_)[second.from + mirrored]) return false;
    }
    return true;
}

void Layouts::copy_words() {
    for (const std::uint32_t i : values_.blank_words()) {
        Word& word = values_.words[i];
        const Terminal* first = word_->data() + places_[i].from;
        word.assign(first, first + values_.sizes[i].value());
        if (places_[i].reversed) std::reverse(word.begin(), word.end());
        budget_.spend(word.size());
    }
}

} // namespace derivo::sets
