#include "language/finite/finite_language.hpp"

#include <algorithm>

namespace derivo::finite {
namespace {

/// Appending makes no word earlier, so the first word still waiting is always the next one.
Language first_extensions(Language waiting, const Language& a, std::size_t count) {
    Language found;
    while (!waiting.empty() && found.size() < count) {
        const Word& word = *found.insert(waiting.extract(waiting.begin())).position;
        for (const Word& next : a) {
            if (!next.empty()) waiting.insert(concatenation(word, next));
        }
    }
    return found;
}

} // namespace

Word concatenation(Word x, const Word& y) {
    x.insert(x.end(), y.begin(), y.end());
    return x;
}

Word power(const Word& x, std::size_t n) {
    Word result;
    for (; n > 0; --n) result.insert(result.end(), x.begin(), x.end());
    return result;
}

Word reversal(const Word& x) {
    return {x.rbegin(), x.rend()};
}

std::vector<Word> prefixes(const Word& x) {
    std::vector<Word> all;
    for (std::ptrdiff_t length = 0; length <= std::ssize(x); ++length)
        all.emplace_back(x.begin(), x.begin() + length);
    return all;
}

std::vector<Word> suffixes(const Word& x) {
    std::vector<Word> all;
    for (std::ptrdiff_t length = 0; length <= std::ssize(x); ++length)
        all.emplace_back(x.end() - length, x.end());
    return all;
}

bool ShortestFirst::operator()(const Word& x, const Word& y) const {
    if (x.size() != y.size()) return x.size() < y.size();
    return std::lexicographical_compare(x.begin(), x.end(), y.begin(), y.end());
}

Language union_of(Language a, const Language& b) {
    a.insert(b.begin(), b.end());
    return a;
}

Language concatenation(const Language& a, const Language& b, Budget& budget) {
    Language result;
    for (const Word& x : a) {
        for (const Word& y : b) {
            budget.spend(20 * (1 + x.size() + y.size()));
            result.insert(concatenation(x, y));
            most_words.check(result.size());
        }
    }
    return result;
}

Language power(const Language& a, std::size_t n, Budget& budget) {
    Language result{Word{}};
    for (; n > 0; --n) result = concatenation(result, a, budget);
    return result;
}

Language reversal(const Language& a) {
    Language result;
    for (const Word& x : a) result.insert(reversal(x));
    return result;
}

bool repeats_for_ever(const Language& a) {
    return !a.empty() && !a.rbegin()->empty();
}

Language first_of_star(const Language& a, std::size_t count) {
    return first_extensions(Language{Word{}}, a, count);
}

Language first_of_plus(const Language& a, std::size_t count) {
    return first_extensions(a, a, count);
}

} // namespace derivo::finite
