#include "support/grammars.hpp"

#include <array>
#include <cctype>
#include <random>

namespace derivo::testing {

Grammar general(std::string_view rules) {
    Vocabulary vocabulary;
    std::vector<Rule> found;
    Rule rule;
    bool on_left = true;
    for (const char character : std::string(rules) + ";") {
        if (character == '>') {
            on_left = false;
        } else if (character == '|' || character == ';') {
            found.push_back(rule);
            on_left = character == ';';
            rule = {on_left ? Form{} : rule.left, {}};
        } else if (character != ' ') {
            const std::string name(1, character);
            (on_left ? rule.left : rule.right)
                .push_back(std::isupper(character) != 0 ? Symbol(vocabulary.add_variable(name))
                                                        : Symbol(vocabulary.add_terminal(name)));
        }
    }
    return {vocabulary, Variable{0}, found};
}

ContextFreeGrammar cfg(std::string_view rules) {
    return as_context_free(general(rules));
}

ContextFreeGrammar random_grammar(std::uint32_t seed) {
    std::mt19937 random(seed);
    const auto below = [&](std::size_t bound) { return static_cast<std::uint32_t>(random() % bound); };

    Vocabulary vocabulary;
    const std::uint32_t variables = 1 + below(4);
    for (std::uint32_t i = 0; i < variables; ++i) vocabulary.add_variable(std::string(1, "SABC"[i]));
    vocabulary.add_terminal("a");
    vocabulary.add_terminal("b");

    constexpr std::array lengths{0, 1, 1, 1, 2, 2, 2, 3, 3, 4};
    std::vector<Production> rules;
    for (const Variable head : vocabulary.variables()) {
        for (std::uint32_t left = below(12) == 0 ? 0 : 2 + below(2); left > 0; --left) {
            Form body;
            for (int length = lengths[below(lengths.size())]; length > 0; --length) {
                body.push_back(below(2) == 0 ? Symbol(Variable{below(variables)})
                                             : Symbol(Terminal{below(2)}));
            }
            rules.push_back({head, body});
        }
    }
    return {vocabulary, Variable{0}, rules};
}

Word word_of(std::string_view text, const Vocabulary& vocabulary) {
    Word word;
    for (const char character : text) word.push_back(vocabulary.find({character}).value().terminal());
    return word;
}

std::vector<Word> all_words(const Vocabulary& vocabulary, std::size_t max_length) {
    std::vector<Word> words{{}};
    for (std::size_t i = 0; i < words.size() && words[i].size() < max_length; ++i) {
        for (const Terminal terminal : vocabulary.terminals()) {
            Word longer = words[i];
            longer.push_back(terminal);
            words.push_back(longer);
        }
    }
    return words;
}

std::string text_of(const Grammar& grammar) {
    std::string text;
    for (const Rule& rule : grammar.rules()) {
        text += text.empty() ? "" : "; ";
        text += text_of(rule.left, grammar.vocabulary()) + ">" + text_of(rule.right, grammar.vocabulary());
    }
    return text;
}

std::string text_of(const ContextFreeGrammar& grammar) {
    return text_of(as_grammar(grammar));
}

} // namespace derivo::testing
