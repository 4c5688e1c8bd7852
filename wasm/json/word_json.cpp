#include "json/word_json.hpp"

#include "grammar/limits.hpp"

namespace derivo {
namespace {

Grammar with_unknown_terminal(const Grammar& grammar) {
    Vocabulary vocabulary = grammar.vocabulary();
    vocabulary.add_terminal("");
    return {std::move(vocabulary), grammar.start(), grammar.rules()};
}

std::size_t utf16_units_in(std::string_view text) {
    std::size_t units = 0;
    for (const unsigned char byte : text) {
        if ((byte & 0xC0) != 0x80) units += byte >= 0xF0 ? 2 : 1;
    }
    return units;
}

} // namespace

WordReader::WordReader(const Grammar& grammar)
    : grammar_(with_unknown_terminal(grammar)), splitter_(grammar.vocabulary()) {}

Word WordReader::word_from(const Field& field, Budget& budget) const {
    const Terminal unknown = grammar_.vocabulary().terminals().back();
    Word word;
    if (field.is_string()) {
        if (std::optional<Word> bytes = splitter_.split_into_bytes(field.string())) return std::move(*bytes);
        const SplitWord split = splitter_.split(field.string(), budget);
        for (const Token& token : split.tokens) word.push_back(token.terminal.value_or(unknown));
        return word;
    }
    const std::vector<Field> names = field.elements();
    limits::word_length.check(names.size());
    for (const Field& name : names) word.push_back(splitter_.terminal_named(name.string()).value_or(unknown));
    return word;
}

Word WordReader::word_of(const Field& request, Budget& budget) const {
    if (!request["spacedWord"].present()) return word_from(request["word"], budget);
    const Terminal unknown = grammar_.vocabulary().terminals().back();
    const std::string_view names = request["spacedWord"].string();
    Word word;
    for (std::size_t from = 0, to = 0; to <= names.size(); ++to) {
        if (to < names.size() && names[to] != ' ') continue;
        word.push_back(splitter_.terminal_named(names.substr(from, to - from)).value_or(unknown));
        limits::word_length.check(word.size());
        from = to + 1;
    }
    return word;
}

Json split_json(const SplitWord& split, std::string_view text) {
    Json symbols = Json::array();
    Json unknown;
    for (const Token& token : split.tokens) {
        if (!token.terminal && unknown.is_null()) {
            unknown = {{"from", utf16_units_in(text.substr(0, token.from))},
                       {"to", utf16_units_in(text.substr(0, token.to))},
                       {"index", symbols.size()}};
        }
        symbols.push_back(text.substr(token.from, token.to - token.from));
    }
    return {{"symbols", std::move(symbols)}, {"unknown", std::move(unknown)}, {"ambiguous", split.ambiguous}};
}

} // namespace derivo
