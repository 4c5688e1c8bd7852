#include "language/compare/side.hpp"

#include <random>
#include <utility>

#include "language/compare/envelope.hpp"
#include "language/words/attempt.hpp"
#include "language/words/random_words.hpp"

namespace derivo {

Letters letters_of(const Comparand& language) {
    const auto* grammar = std::get_if<ContextFreeGrammar>(&language);
    return letters_of(grammar != nullptr ? grammar->vocabulary() : std::get<SetBuilder>(language).alphabet);
}

Side::Side(const Comparand& language, const Letters& letters, Budget& budget)
    : letters_(letters.size()), set_(std::get_if<SetBuilder>(&language)) {
    if (set_ == nullptr) {
        grammar_ = over_letters(std::get<ContextFreeGrammar>(language), letters);
        table_.emplace(binary_grammar(*grammar_, budget));
        return;
    }
    Vocabulary own = set_->alphabet;
    joint_letter_.resize(letters.size());
    for (std::uint32_t joint = 0; joint < letters.size(); ++joint) {
        own_letter_.push_back(own.add_terminal(letters[joint]));
        joint_letter_[own_letter_.back().index] = {joint};
    }
}

Word Side::in_joint_letters(Word word) const {
    for (Terminal& letter : word) letter = joint_letter_[letter.index];
    return word;
}

const WordSet* Side::words(std::uint64_t length, Budget& budget) {
    if (table_) return table_->reach(length, budget) ? &table_->words(length) : nullptr;
    return within_limits([&] {
        constexpr Limit held_words{2'000'000, "too-many-words-listed"_code};
        constexpr double likely_words = 4'096;
        listed_ = WordSet(letters_, static_cast<std::size_t>(length), likely_words);
        std::vector<Word> held;
        for_each_word(*set_, listed_.length(), budget, [&](const Word& own) {
            Word word = in_joint_letters(own);
            const bool added = listed_.try_add(word);
            // A word that has to be held and sorted costs far more than a bit.
            budget.spend(added ? 100 : 1'000);
            held_words.check(held.size());
            if (!added) held.push_back(std::move(word));
            return true;
        });
        if (!held.empty()) listed_ = WordSet::of(letters_, listed_.length(), std::move(held));
        return &listed_;
    });
}

bool Side::contains(const Word& word, Budget& budget) {
    if (grammar_) {
        if (!recogniser_) recogniser_.emplace(*grammar_);
        return recogniser_->accepts(word, Algorithm::automatic, budget);
    }
    Word own;
    for (const Terminal letter : word) own.push_back(own_letter_[letter.index]);
    return derivo::contains(*set_, own, budget);
}

std::vector<Word> Side::random_words(std::size_t from, std::size_t to, std::size_t each,
                                     Budget& budget) const {
    if (table_ && !binary()->start) return {};
    std::vector<WordSampler> samplers;
    if (table_) {
        for (const Evenly evenly : {Evenly::trees, Evenly::choices})
            samplers.emplace_back(binary()->nodes, to, evenly, budget);
    }
    std::mt19937 random(0);
    std::vector<Word> words;
    for (std::size_t length = from; length <= to; ++length) {
        for (std::size_t draw = 0; draw < each; ++draw) {
            const std::optional<Word> word = table_
                                                 ? samplers[draw % 2].word(*binary()->start, length, random)
                                                 : random_word(*set_, length, random(), budget);
            if (!word) break;
            if (words.empty() || *word != words.back()) words.push_back(*word);
        }
    }
    if (!table_) {
        for (Word& word : words) word = in_joint_letters(std::move(word));
    }
    return words;
}

const automata::Dfa* Side::envelope(Budget& budget) {
    if (table_ && !std::exchange(tried_envelope_, true)) {
        envelope_ = within_limits(
            [&] { return std::optional(regular_envelope(*binary(), grammar_->vocabulary(), budget)); });
    }
    return envelope_ ? &*envelope_ : nullptr;
}

} // namespace derivo
