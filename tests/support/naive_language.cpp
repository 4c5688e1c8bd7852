#include "support/naive_language.hpp"

namespace derivo::testing {
namespace {

std::set<Word> concatenation(const std::set<Word>& left, const std::set<Word>& right,
                             std::size_t max_length) {
    std::set<Word> words;
    for (const Word& u : left) {
        for (const Word& v : right) {
            if (u.size() + v.size() > max_length) continue;
            Word word = u;
            word.insert(word.end(), v.begin(), v.end());
            words.insert(std::move(word));
        }
    }
    return words;
}

} // namespace

ByVariable<std::set<Word>> naive_languages(const ContextFreeGrammar& grammar, std::size_t max_length) {
    ByVariable<std::set<Word>> languages(grammar.variables().size());
    for (bool grew = true; grew;) {
        grew = false;
        for (const Production& rule : grammar.rules()) {
            std::set<Word> words{Word{}};
            for (const Symbol symbol : rule.body) {
                words = symbol.is_variable() ? concatenation(words, languages[symbol.variable()], max_length)
                                             : concatenation(words, {Word{symbol.terminal()}}, max_length);
            }
            for (const Word& word : words) grew |= languages[rule.head].insert(word).second;
        }
    }
    return languages;
}

std::set<Word> naive_language(const ContextFreeGrammar& grammar, std::size_t max_length) {
    return naive_languages(grammar, max_length)[grammar.start()];
}

} // namespace derivo::testing
