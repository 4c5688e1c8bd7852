// Regular expressions, kept in postfix order so that nothing needs to recurse on them.
#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "automata/finite/nfa.hpp"

namespace derivo::automata {

struct Regex {
    enum class Kind : std::uint8_t {
        // Operands
        terminal,
        any_terminal,
        empty_word,
        empty_set,
        // Of one operand
        star,
        plus,
        optional,
        power,
        // Of two
        concatenation,
        alternation,
    };

    struct Node {
        Kind kind;
        /// A terminal's number, or an exponent.
        std::uint32_t value = 0;
    };

    Vocabulary alphabet;
    std::vector<Node> postfix;
};

/// Reads an expression as textbooks write it; docs/automata.md has the notation. The terminals of `alphabet`
/// keep their numbers and may have several letters. Any other character is a new terminal.
/// Refuses a faulty expression, with the column and text of the fault. Precondition: valid UTF-8.
[[nodiscard]] Regex read_regex(std::string_view text, const Vocabulary& alphabet = {});

/// Thompson's construction. Linear in the expression with its powers written out.
[[nodiscard]] Nfa nfa_of(const Regex& regex);

} // namespace derivo::automata
