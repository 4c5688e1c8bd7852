#include "language/set_builder/first_words.hpp"

#include <iterator>

#include "language/finite/finite_language.hpp"

namespace derivo {

std::vector<Word> first_words(const SetBuilder& language, std::size_t count, Budget& budget) {
    constexpr std::size_t longest = 64;
    Budget search = budget.portion(5'000'000);
    std::vector<Word> words;
    try {
        for (std::size_t length = 0; length <= longest && words.size() < count; ++length) {
            finite::Language first;
            for_each_word(language, length, search, [&](const Word& word) {
                first.insert(word);
                if (words.size() + first.size() > count) first.erase(std::prev(first.end()));
                return true;
            });
            words.insert(words.end(), first.begin(), first.end());
        }
    } catch (const Refusal& refusal) {
        if (refusal.reason != "too-much-work"_code) throw;
    }
    return words;
}

} // namespace derivo
