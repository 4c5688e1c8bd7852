#include "language/finite/read_finite.hpp"

#include <algorithm>

namespace derivo::finite {
namespace {

constexpr Limit text_bytes{1'000, "finite-text-too-long"_code};
constexpr std::string_view blanks = " \t\r\n";
constexpr std::string_view separators = " \t\r\n,{}";

bool starts_character(char byte) {
    return (static_cast<unsigned char>(byte) & 0xC0) != 0x80;
}

std::string_view trimmed(std::string_view text) {
    text.remove_prefix(std::min(text.size(), text.find_first_not_of(blanks)));
    return text.substr(0, text.find_last_not_of(blanks) + 1);
}

bool is_empty_set(std::string_view text) {
    return text == "∅" || text == "Ø" || text == "ϕ" || text == "φ";
}

bool is_reserved(std::string_view text) {
    return text == "λ" || text == "ε" || is_empty_set(text);
}

[[noreturn]] void refuse_at(Code why, std::string_view part, std::string_view text, const char* name) {
    const auto position = 1 + std::count_if(text.data(), part.data(), starts_character);
    throw Refusal::invalid(why, {name, std::to_string(position), std::string(part)});
}

Vocabulary alphabet_of(std::string_view listed, const std::vector<std::string_view>& texts) {
    text_bytes.check(listed.size());
    for (const std::string_view text : texts) text_bytes.check(text.size());

    Vocabulary alphabet;
    for (std::size_t from = 0;
         (from = listed.find_first_not_of(separators, from)) != std::string_view::npos;) {
        const std::string_view letter = listed.substr(from, listed.find_first_of(separators, from) - from);
        if (is_reserved(letter)) refuse_at("finite-reserved-letter"_code, letter, listed, "Σ");
        alphabet.add_terminal(std::string(letter));
        from += letter.size();
    }
    if (!alphabet.terminals().empty()) return alphabet;

    std::set<std::string_view> characters;
    for (std::string_view text : texts) {
        while (!text.empty()) {
            const std::size_t size =
                std::find_if(text.begin() + 1, text.end(), starts_character) - text.begin();
            const std::string_view character = text.substr(0, size);
            if (!is_reserved(character) && separators.find(character) == std::string_view::npos)
                characters.insert(character);
            text.remove_prefix(size);
        }
    }
    for (const std::string_view character : characters) alphabet.add_terminal(std::string(character));
    return alphabet;
}

} // namespace

Reader::Reader(std::string_view alphabet, const std::vector<std::string_view>& texts, Budget& budget)
    : alphabet_(alphabet_of(alphabet, texts)), splitter_(alphabet_), budget_(budget) {}

Word Reader::word_in(std::string_view part, std::string_view text, const char* name) {
    if (is_empty_set(part)) refuse_at("finite-set-as-word"_code, part, text, name);
    const SplitWord split = splitter_.split(part, budget_);
    met_ambiguity_ = met_ambiguity_ || split.ambiguous;
    Word word;
    for (const Token& token : split.tokens) {
        const std::string_view typed = part.substr(token.from, token.to - token.from);
        if (token.terminal) {
            word.push_back(*token.terminal);
        } else if (typed != "λ" && typed != "ε") {
            refuse_at("finite-not-a-letter"_code, typed, text, name);
        }
    }
    return word;
}

Word Reader::word(std::string_view text, const char* name) {
    return word_in(trimmed(text), text, name);
}

Language Reader::language(std::string_view text, const char* name) {
    std::string_view rest = trimmed(text);
    if (is_empty_set(rest)) return {};
    if (rest.starts_with('{')) {
        if (!rest.ends_with('}')) refuse_at("finite-unclosed"_code, rest.substr(0, 1), text, name);
        rest = trimmed(rest.substr(1, rest.size() - 2));
    }
    Language words;
    while (!rest.empty()) {
        const std::size_t comma = std::min(rest.size(), rest.find(','));
        const std::string_view part = trimmed(rest.substr(0, comma));
        if (part.empty()) refuse_at("finite-missing-word"_code, part, text, name);
        words.insert(word_in(part, text, name));
        rest.remove_prefix(std::min(rest.size(), comma + 1));
    }
    return words;
}

} // namespace derivo::finite
