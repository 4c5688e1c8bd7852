#include "language/words/alphabet.hpp"

#include <algorithm>
#include <utility>

namespace derivo {

Letters letters_of(const Vocabulary& vocabulary) {
    Letters letters;
    for (const Terminal terminal : vocabulary.terminals()) letters.push_back(vocabulary.name(terminal));
    return united(std::move(letters), {});
}

Letters united(Letters first, const Letters& second) {
    first.insert(first.end(), second.begin(), second.end());
    std::sort(first.begin(), first.end());
    first.erase(std::unique(first.begin(), first.end()), first.end());
    return first;
}

ContextFreeGrammar over_letters(const ContextFreeGrammar& grammar, const Letters& letters) {
    const Vocabulary& given = grammar.vocabulary();
    Vocabulary vocabulary;
    for (const std::string& letter : letters) vocabulary.add_terminal(letter);
    for (const Variable variable : grammar.variables()) {
        std::string name = given.name(variable);
        while (vocabulary.find(name)) name += '\'';
        vocabulary.add_variable(name);
    }
    std::vector<Production> rules = grammar.rules();
    for (Production& rule : rules) {
        for (Symbol& symbol : rule.body) {
            if (symbol.is_terminal()) symbol = *vocabulary.find(given.name(symbol));
        }
    }
    return {std::move(vocabulary), grammar.start(), std::move(rules)};
}

} // namespace derivo
