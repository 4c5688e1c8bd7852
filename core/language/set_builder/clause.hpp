// One { pattern | condition }, as read. Its words are the pattern's, for all the values of the unknowns that
// make the condition true.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "grammar/symbol.hpp"

namespace derivo::sets {

/// A power is its base between an `open` and a `close`, whose unknown is the exponent.
struct Piece {
    enum class Kind : std::uint8_t { letter, word, open, close };
    Kind kind;
    /// The terminal of a letter, and otherwise the unknown.
    std::uint32_t index = 0;
    /// How many pieces apart an `open` and its `close` are.
    std::uint32_t span = 0;
    bool reversed = false;
};
using Pattern = std::vector<Piece>;

enum class Op : std::uint8_t {
    // With no operand: the number `a`; unknown `a`, or its length; how many letters `b` it has; whether
    // phrases `a` and `b` are the same word.
    constant,
    size,
    count,
    same,
    // With one.
    factorial,
    prime,
    negation,
    // With two.
    add,
    subtract,
    multiply,
    power,
    modulo,
    equal,
    less,
    both,
    either,
};

struct Operation {
    Op op;
    std::uint32_t a = 0;
    std::uint32_t b = 0;
};
/// In postfix order. False is 0 and true is 1.
using Formula = std::vector<Operation>;

[[nodiscard]] inline Formula applied(Op op, Formula left, const Formula& right = {}) {
    left.insert(left.end(), right.begin(), right.end());
    left.push_back({op});
    return left;
}

/// A natural number or a word. An exponent such as 2n + 1 is an unknown with a definition and no name.
struct Unknown {
    std::string name;
    /// The letters that a word may have. Empty for a number.
    Word alphabet;
    /// What the number, or the word's length, must equal. May be empty.
    Formula definition;
    std::uint32_t least = 0;

    [[nodiscard]] bool is_word() const { return !alphabet.empty(); }
};

struct Clause {
    Pattern pattern;
    std::vector<Unknown> unknowns;
    /// It includes the definitions.
    Formula condition;
    /// The words that the condition compares. They have no powers.
    std::vector<Pattern> phrases;
};

} // namespace derivo::sets
