#include "parse/split.hpp"

#include <utf8.h>

#include <algorithm>

#include "grammar/limits.hpp"

namespace derivo {
namespace {

std::uint64_t trie_edge(std::uint32_t node, char byte) {
    return std::uint64_t{node} << 8 | static_cast<unsigned char>(byte);
}

bool separates_symbols(char32_t character) {
    if (character < 0x80) return character == U' ' || (character >= U'\t' && character <= U'\r');
    constexpr std::u32string_view others = U"\u0085\u00A0\u1680\u2028\u2029\u202F\u205F\u3000\uFEFF";
    return (character >= 0x2000 && character <= 0x200B) ||
           others.find(character) != std::u32string_view::npos;
}

bool continues_character(char byte) {
    return (static_cast<unsigned char>(byte) & 0xC0) == 0x80;
}

bool spells_empty_word(const std::vector<Token>& tokens, std::string_view text) {
    if (tokens.size() != 1 || tokens[0].terminal) return false;
    const std::string_view stretch = text.substr(tokens[0].from, tokens[0].to - tokens[0].from);
    return stretch == "λ" || stretch == "ε";
}

} // namespace

/// How the best reading of a suffix begins.
struct WordSplitter::Cut {
    enum class Kind : std::uint8_t { terminal, space, unknown };

    Kind kind = Kind::space;
    /// Readings of the suffix with nothing unknown: 0, 1, or 2 for more.
    std::uint8_t readings = 1;
    Terminal terminal;
    std::uint32_t to = 0;
    std::uint32_t unknown_characters = 0;
};

WordSplitter::WordSplitter(const Vocabulary& vocabulary) : terminal_at_(1) {
    for (const Terminal terminal : vocabulary.terminals()) {
        std::uint32_t node = 0;
        for (const char byte : vocabulary.name(terminal)) {
            const auto fresh = static_cast<std::uint32_t>(terminal_at_.size());
            std::uint32_t& next =
                node == 0 ? root_edges_[static_cast<unsigned char>(byte)] : edges_[trie_edge(node, byte)];
            if (next == 0) next = fresh;
            node = next;
            if (node == fresh) terminal_at_.emplace_back();
        }
        terminal_at_[node] = terminal;
    }
}

std::uint32_t WordSplitter::follow(std::uint32_t node, char byte) const {
    if (node == 0) return root_edges_[static_cast<unsigned char>(byte)];
    const auto edge = edges_.find(trie_edge(node, byte));
    return edge == edges_.end() ? 0 : edge->second;
}

std::optional<Terminal> WordSplitter::terminal_named(std::string_view name) const {
    std::uint32_t node = 0;
    for (const char byte : name) {
        node = follow(node, byte);
        if (node == 0) return std::nullopt;
    }
    return terminal_at_[node];
}

std::optional<Word> WordSplitter::split_into_bytes(std::string_view text) const {
    if (!edges_.empty() || text.size() > limits::word_length.most) return std::nullopt;
    Word word(text.size());
    for (std::size_t index = 0; index < text.size(); ++index) {
        const std::optional<Terminal> terminal = terminal_at_[follow(0, text[index])];
        if (!terminal) return std::nullopt;
        word[index] = *terminal;
    }
    return word;
}

WordSplitter::Cut WordSplitter::best_cut(std::string_view text, std::uint32_t from,
                                         const std::vector<Cut>& later, Budget& budget) const {
    const char* rest = text.data() + from;
    const bool is_space = separates_symbols(utf8::unchecked::next(rest));
    const auto next = static_cast<std::uint32_t>(rest - text.data());
    Cut best = is_space
                   ? Cut{Cut::Kind::space, later[next].readings, {}, next, later[next].unknown_characters}
                   : Cut{Cut::Kind::unknown, 0, {}, next, later[next].unknown_characters + 1};

    std::uint32_t node = 0;
    for (std::uint32_t to = from + 1; to <= text.size(); ++to) {
        budget.spend(8);
        node = follow(node, text[to - 1]);
        if (node == 0) break;
        const std::optional<Terminal> terminal = terminal_at_[node];
        if (!terminal) continue;

        if (to == next) best.readings = 0; // A space that is a terminal is never skipped.
        best.readings = static_cast<std::uint8_t>(std::min(2, best.readings + later[to].readings));
        if (later[to].unknown_characters <= best.unknown_characters) {
            best = {Cut::Kind::terminal, best.readings, *terminal, to, later[to].unknown_characters};
        }
    }
    return best;
}

SplitWord WordSplitter::split(std::string_view text, Budget& budget) const {
    limits::word_bytes.check(text.size());
    std::vector<Cut> cuts(text.size() + 1);
    for (auto from = static_cast<std::uint32_t>(text.size()); from-- > 0;) {
        if (!continues_character(text[from])) cuts[from] = best_cut(text, from, cuts, budget);
    }

    std::vector<Token> tokens;
    for (std::uint32_t from = 0; from < text.size(); from = cuts[from].to) {
        const Cut& cut = cuts[from];
        if (cut.kind == Cut::Kind::terminal) {
            tokens.push_back({cut.terminal, from, cut.to});
        } else if (cut.kind == Cut::Kind::unknown) {
            const bool goes_on = !tokens.empty() && !tokens.back().terminal && tokens.back().to == from;
            if (!goes_on) tokens.push_back({std::nullopt, from});
            tokens.back().to = cut.to;
        }
        limits::word_length.check(tokens.size());
    }
    if (spells_empty_word(tokens, text)) return {};
    return {std::move(tokens), cuts[0].readings > 1};
}

} // namespace derivo
