#include "notation/write/rename.hpp"

#include "notation/characters.hpp"
#include "notation/write/typesetting.hpp"

namespace derivo::notation {

std::string plain_name(const std::string& name, bool is_variable, std::size_t attempt) {
    std::string plain;
    for (const char c : name) {
        if (c == '\'' && !plain.empty()) plain += 'p';
        if (within(c | 0x20, U'a', U'z') || (is_digit(c) && !plain.empty())) plain += c;
    }
    return attempt == 0 && !plain.empty() ? plain : (is_variable ? "X" : "t") + std::to_string(attempt);
}

Grammar renamed(const Grammar& grammar, Naming naming, std::vector<Renaming>& renamings) {
    const Vocabulary& old = grammar.vocabulary();
    Vocabulary vocabulary;
    std::size_t attempts = 0;
    const auto new_name = [&](Symbol symbol) {
        const std::string& name = old.name(symbol);
        if (naming.fits(name, symbol.is_variable())) return name;
        std::string other = naming.suggest(name, symbol.is_variable(), 0);
        while (old.find(other) || vocabulary.find(other))
            other = naming.suggest(name, symbol.is_variable(), ++attempts);
        renamings.push_back({name, other});
        return other;
    };
    for (const Variable variable : old.variables()) vocabulary.add_variable(new_name(variable));
    attempts = 0;
    for (const Terminal terminal : old.terminals()) vocabulary.add_terminal(new_name(terminal));
    return {std::move(vocabulary), grammar.start(), grammar.rules()};
}

std::string as_comments(const std::vector<Renaming>& renamings, std::string_view opening,
                        std::string_view closing) {
    std::string text;
    for (const auto& [from, to] : renamings) {
        text.append(opening).append(to).append(" = ");
        for (const char c : in_quotes(from)) {
            // An XML comment cannot hold two hyphens together.
            if (c == '-' && text.ends_with('-')) text += ' ';
            text += c;
        }
        text.append(closing) += '\n';
    }
    return text;
}

} // namespace derivo::notation
