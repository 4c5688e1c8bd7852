// The textbook's CYK beside Derivo's rows of bits, compiled alike. Symbols are characters.
#include <emscripten/emscripten.h>

#include <string>
#include <vector>

#include "parse/cyk/cyk_table.hpp"

using namespace derivo;

namespace {

Vocabulary vocabulary;
std::vector<Production> rules;
Word word;

Variable variable_named(char name) {
    return vocabulary.add_variable(std::string(1, name));
}

Terminal terminal_named(char name) {
    return vocabulary.add_terminal(std::string(1, name));
}

} // namespace

extern "C" {

/// A → BC, or A → a when `second` is 0. The first rule's head is the start.
EMSCRIPTEN_KEEPALIVE void add_rule(char head, char first, char second) {
    const Variable variable = variable_named(head);
    rules.push_back({variable, second != 0 ? Form{variable_named(first), variable_named(second)}
                                           : Form{terminal_named(first)}});
}

EMSCRIPTEN_KEEPALIVE void add_letter(char letter) {
    word.push_back(terminal_named(letter));
}

EMSCRIPTEN_KEEPALIVE bool by_rows() {
    Budget budget;
    return CykTable(CykGrammar(ContextFreeGrammar(vocabulary, {0}, rules)), word, budget).accepted();
}

/// For each length, start, split and rule, on a byte for each cell and variable.
EMSCRIPTEN_KEEPALIVE bool by_textbook() {
    struct Binary {
        std::size_t head, first, second;
    };
    const std::size_t n = word.size();
    const std::size_t variables = vocabulary.variables().size();
    std::vector<char> table(n * n * variables);
    const auto cell = [&](std::size_t start, std::size_t length) {
        return &table[((length - 1) * n + start) * variables];
    };

    std::vector<Binary> binary;
    for (const auto& [head, body] : rules) {
        if (body.size() == 2)
            binary.push_back({head.index, body[0].variable().index, body[1].variable().index});
        for (std::size_t start = 0; start < n; ++start) {
            if (body[0] == word[start]) cell(start, 1)[head.index] = 1;
        }
    }
    for (std::size_t length = 2; length <= n; ++length) {
        for (std::size_t start = 0; start + length <= n; ++start) {
            char* const whole = cell(start, length);
            for (std::size_t split = 1; split < length; ++split) {
                const char* const left = cell(start, split);
                const char* const right = cell(start + split, length - split);
                for (const Binary& rule : binary) {
                    if (left[rule.first] != 0 && right[rule.second] != 0) whole[rule.head] = 1;
                }
            }
        }
    }
    return cell(0, n)[0] != 0;
}
}
