// What marking says, as data. Symbols are names, since an answer may have a vocabulary of its own.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "grammar/code.hpp"
#include "grammar/grammar.hpp"

namespace derivo::exercise {

using Names = std::vector<std::string>;

struct NamedRule {
    Names left;
    Names right;
};

/// A sentence's code, and what it mentions.
struct Remark {
    Code code;
    /// The entry of the answer that it is about.
    std::vector<std::size_t> at;
    /// An empty name is λ in FIRST, and the end of the input in FOLLOW.
    Names symbols;
    std::optional<Names> word;
    std::optional<NamedRule> rule;
    std::vector<std::size_t> numbers;
};

struct Feedback {
    Remark remark;
    /// Each tells more than the one before.
    std::vector<Remark> hints;
    /// The fault only follows from another.
    bool consequent = false;
};

struct Mark {
    /// Absent for a pass without a proof.
    std::optional<bool> correct;
    std::vector<Feedback> feedback;
    std::optional<std::int64_t> checked_up_to;
    std::optional<Names> witness;
};

/// Right if there is no fault. Otherwise the faults in their order, but with the consequent ones last.
[[nodiscard]] Mark mark_of(const std::vector<Feedback>& faults);
[[nodiscard]] Mark failed(Remark remark, std::vector<Remark> hints = {});

template <class Symbols>
[[nodiscard]] Names names_of(const Symbols& symbols, const Vocabulary& vocabulary) {
    Names names;
    for (const Symbol symbol : symbols) names.push_back(vocabulary.name(symbol));
    return names;
}

[[nodiscard]] NamedRule named_rule(const Rule& rule, const Vocabulary& vocabulary);
[[nodiscard]] NamedRule named_rule(const ContextFreeGrammar& grammar, RuleIndex rule);

} // namespace derivo::exercise
