// One of the two languages of a comparison, over the letters of both.
#pragma once

#include <cstdint>
#include <optional>
#include <variant>
#include <vector>

#include "automata/finite/dfa.hpp"
#include "language/set_builder/set_builder.hpp"
#include "language/words/alphabet.hpp"
#include "language/words/word_table.hpp"
#include "parse/recogniser.hpp"

namespace derivo {

/// A regular expression or an automaton is compared as its right-linear grammar.
using Comparand = std::variant<ContextFreeGrammar, SetBuilder>;

[[nodiscard]] Letters letters_of(const Comparand& language);

class Side {
public:
    /// The language must outlive it.
    Side(const Comparand& language, const Letters& letters, Budget& budget);

    /// Both are null for a language in set-builder form.
    [[nodiscard]] const ContextFreeGrammar* grammar() const { return grammar_ ? &*grammar_ : nullptr; }
    [[nodiscard]] const BinaryGrammar* binary() const { return table_ ? &table_->grammar() : nullptr; }

    /// No word is shorter than this.
    [[nodiscard]] std::uint64_t least_length() const {
        return table_ ? binary()->shortest().value_or(no_word) : 0;
    }
    /// No word is longer than this, if it is known.
    [[nodiscard]] std::optional<std::uint64_t> greatest_length() const {
        return table_ ? binary()->longest : std::nullopt;
    }

    /// Null if the budget runs out. Valid until the next call.
    [[nodiscard]] const WordSet* words(std::uint64_t length, Budget& budget);
    [[nodiscard]] bool contains(const Word& word, Budget& budget);
    /// A few words of each length in [from, to], shortest first.
    [[nodiscard]] std::vector<Word> random_words(std::size_t from, std::size_t to, std::size_t each,
                                                 Budget& budget) const;

    /// Made when first needed. Null if it is too large, or the language is not a grammar's.
    [[nodiscard]] const automata::Dfa* envelope(Budget& budget);

private:
    [[nodiscard]] Word in_joint_letters(Word word) const;

    std::size_t letters_;

    std::optional<ContextFreeGrammar> grammar_;
    std::optional<WordTable> table_;
    std::optional<Recogniser> recogniser_;
    std::optional<automata::Dfa> envelope_;
    bool tried_envelope_ = false;

    const SetBuilder* set_ = nullptr;
    /// From the set's own numbering to the joint one, and back.
    std::vector<Terminal> joint_letter_;
    std::vector<Terminal> own_letter_;
    WordSet listed_;
};

} // namespace derivo
