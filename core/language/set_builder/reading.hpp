// What the readers of one clause share.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "grammar/vocabulary.hpp"
#include "language/set_builder/clause.hpp"
#include "language/set_builder/scanner.hpp"

namespace derivo::sets {

struct Draft {
    Vocabulary& alphabet;
    Clause clause;
    /// Where each unknown was first met.
    std::vector<Scanner> places;

    std::uint32_t add(Unknown unknown, const Scanner& place) {
        clause.unknowns.push_back(std::move(unknown));
        places.push_back(place);
        return static_cast<std::uint32_t>(places.size() - 1);
    }

    [[nodiscard]] std::optional<std::uint32_t> find(const std::string& name) const {
        for (std::uint32_t i = 0; i < places.size() && !name.empty(); ++i) {
            if (clause.unknowns[i].name == name) return i;
        }
        return std::nullopt;
    }

    /// Whether a word's name comes next.
    [[nodiscard]] bool at_word(Scanner in) const {
        const std::optional<std::uint32_t> unknown = find(in.take_name());
        return unknown && clause.unknowns[*unknown].is_word();
    }
};

/// A letter or a word's name. Precondition: is_letter(in.next()).
[[nodiscard]] Piece read_piece(Scanner& in, Draft& draft);
/// Moves past ^R or ^-1, if it is next.
[[nodiscard]] bool take_reversal(Scanner& in);
/// "i, j, k", or as much of it as there is. Empty if no name is next.
[[nodiscard]] std::vector<Scanner> take_names(Scanner& in);

/// A number that the words give: |xy|, |w|_a, #a(w) or n_a(w). Empty if none is next.
[[nodiscard]] Formula read_measure(Scanner& in, Draft& draft);
/// w = w^R, or x ≠ y.
[[nodiscard]] Formula read_word_comparison(Scanner& in, Draft& draft);

/// Both read all of `in`.
[[nodiscard]] Formula read_number(Scanner in, Draft& draft);
[[nodiscard]] Formula read_condition(Scanner in, Draft& draft);

/// Whether {a,b} or (a+b) is next.
[[nodiscard]] bool at_alphabet(Scanner in);
/// A word with no name, from {a,b}*, {a,b}^+, {a,b}^n or {a,b}.
[[nodiscard]] Unknown read_any_word(Scanner& in, Draft& draft);
/// Reads all of `in`.
[[nodiscard]] Pattern read_pattern(Scanner in, Draft& draft);

} // namespace derivo::sets
