// Words and finite languages, straight from the definitions.
#pragma once

#include <cstddef>
#include <set>
#include <vector>

#include "grammar/budget.hpp"
#include "grammar/symbol.hpp"

namespace derivo::finite {

inline constexpr Limit most_words{20'000, "finite-too-many-words"_code};
inline constexpr Limit largest_exponent{100, "finite-exponent-too-large"_code};

[[nodiscard]] Word concatenation(Word x, const Word& y);
[[nodiscard]] Word power(const Word& x, std::size_t n);
[[nodiscard]] Word reversal(const Word& x);
/// Both from λ up to the word itself.
[[nodiscard]] std::vector<Word> prefixes(const Word& x);
[[nodiscard]] std::vector<Word> suffixes(const Word& x);

struct ShortestFirst {
    bool operator()(const Word& x, const Word& y) const;
};
using Language = std::set<Word, ShortestFirst>;

[[nodiscard]] Language union_of(Language a, const Language& b);
[[nodiscard]] Language concatenation(const Language& a, const Language& b, Budget& budget);
[[nodiscard]] Language power(const Language& a, std::size_t n, Budget& budget);
[[nodiscard]] Language reversal(const Language& a);

/// Whether A* and A⁺ are infinite: A has a word other than λ.
[[nodiscard]] bool repeats_for_ever(const Language& a);
/// Their first so many words.
[[nodiscard]] Language first_of_star(const Language& a, std::size_t count);
[[nodiscard]] Language first_of_plus(const Language& a, std::size_t count);

} // namespace derivo::finite
