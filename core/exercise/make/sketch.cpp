#include "exercise/make/sketch.hpp"

#include <algorithm>
#include <utility>

namespace derivo::exercise {
namespace {

constexpr std::string_view sketch_variables = "SABCDEF";
constexpr std::string_view sketch_terminals = "abcd";
constexpr std::size_t most_rules_each = 3;

} // namespace

ContextFreeGrammar drawn(const Sketch& sketch) {
    std::string used;
    for (const std::string& rule : sketch) used += rule;
    Vocabulary vocabulary;
    for (const char name : sketch_variables) {
        if (used.find(name) != std::string::npos) vocabulary.add_variable({name});
    }
    for (const char name : sketch_terminals) {
        if (used.find(name) != std::string::npos) vocabulary.add_terminal({name});
    }
    std::vector<Production> rules;
    for (const std::string& rule : sketch) {
        Production& production = rules.emplace_back(Production{vocabulary.add_variable({rule[0]}), {}});
        for (const char name : rule.substr(1)) {
            const bool is_terminal = sketch_terminals.find(name) != std::string_view::npos;
            production.body.push_back(is_terminal ? Symbol(vocabulary.add_terminal({name}))
                                                  : Symbol(vocabulary.add_variable({name})));
        }
    }
    return {std::move(vocabulary), Variable{0}, std::move(rules)};
}

Sketch random_sketch(const Style& style, Dice& dice) {
    const std::string_view variables = sketch_variables.substr(0, style.variables);
    const std::string_view terminals = sketch_terminals.substr(0, style.terminals);
    const std::vector<std::string> shapes = pieces_of(style.shapes, '|');
    std::vector<Sketch> rules_of(style.variables);
    for (std::size_t made = 0; made < style.rules;) {
        const std::size_t head = made < style.variables ? made : dice.below(style.variables);
        std::string rule{variables[head]};
        for (const char place : shapes[dice.below(shapes.size())])
            rule += dice.one_of(place == 'V' ? variables : terminals);
        Sketch& own = rules_of[head];
        if (own.size() == most_rules_each || rule == std::string(2, variables[head])) continue;
        if (std::find(own.begin(), own.end(), rule) != own.end()) continue;
        // Longer bodies come first, as they are usually written.
        const auto shorter = [&](const std::string& other) { return other.size() < rule.size(); };
        own.insert(std::find_if(own.begin(), own.end(), shorter), rule);
        ++made;
    }
    Sketch sketch;
    for (const Sketch& own : rules_of) sketch.insert(sketch.end(), own.begin(), own.end());
    return sketch;
}

std::vector<std::string> pieces_of(std::string_view text, char separator) {
    std::vector<std::string> pieces(1);
    for (const char character : text) {
        if (character == separator) {
            pieces.emplace_back();
        } else {
            pieces.back() += character;
        }
    }
    return pieces;
}

} // namespace derivo::exercise
