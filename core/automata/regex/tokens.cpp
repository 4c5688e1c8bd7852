#include "automata/regex/tokens.hpp"

#include <algorithm>
#include <array>
#include <functional>
#include <optional>

namespace derivo::automata {
namespace {

using Role = RegexToken::Role;
using Kind = Regex::Kind;

struct RegexSign {
    std::string_view text;
    Role role;
    Kind kind = Kind::empty_set;
    /// Whether it is a sign even when the alphabet has it as a terminal.
    bool reserved = false;
};

constexpr std::array<RegexSign, 30> regex_signs{{
    {"(", Role::open, {}, true},
    {")", Role::close, {}, true},
    {"+", Role::plus, Kind::plus, true},
    {"|", Role::infix, Kind::alternation, true},
    {"*", Role::postfix, Kind::star, true},
    {"{", Role::open},
    {"}", Role::close},
    {",", Role::infix, Kind::alternation},
    {"∪", Role::infix, Kind::alternation},
    {"∣", Role::infix, Kind::alternation},
    {"·", Role::infix, Kind::concatenation},
    {"⋅", Role::infix, Kind::concatenation},
    {".", Role::infix, Kind::concatenation},
    {"∗", Role::postfix, Kind::star},
    {"^*", Role::postfix, Kind::star},
    {"^{*}", Role::postfix, Kind::star},
    {"⁺", Role::postfix, Kind::plus},
    {"^+", Role::postfix, Kind::plus},
    {"^{+}", Role::postfix, Kind::plus},
    {"?", Role::postfix, Kind::optional},
    {"λ", Role::operand, Kind::empty_word},
    {"ε", Role::operand, Kind::empty_word},
    {"ϵ", Role::operand, Kind::empty_word},
    {"Λ", Role::operand, Kind::empty_word},
    {"\\lambda", Role::operand, Kind::empty_word},
    {"\\epsilon", Role::operand, Kind::empty_word},
    {"∅", Role::operand, Kind::empty_set},
    {"Ø", Role::operand, Kind::empty_set},
    {"{}", Role::operand, Kind::empty_set},
    {"Σ", Role::operand, Kind::any_terminal},
}};

bool continues_character(char byte) {
    return (static_cast<unsigned char>(byte) & 0xC0) == 0x80;
}

class RegexScanner {
public:
    RegexScanner(std::string_view text, Vocabulary& alphabet)
        : rest_(text), alphabet_(alphabet), given_(alphabet) {
        for (const Terminal terminal : given_.terminals()) sizes_.push_back(given_.name(terminal).size());
        std::sort(sizes_.begin(), sizes_.end(), std::greater<>());
        sizes_.erase(std::unique(sizes_.begin(), sizes_.end()), sizes_.end());
    }

    std::vector<RegexToken> tokens() {
        std::vector<RegexToken> found;
        for (bool spaced = skip_spaces(); !rest_.empty(); spaced = skip_spaces()) {
            found.push_back(next());
            found.back().after_space = spaced;
        }
        return found;
    }

private:
    bool skip_spaces() {
        const std::size_t before = column_;
        while (!rest_.empty() &&
               (static_cast<unsigned char>(rest_[0]) <= ' ' || rest_.starts_with("\u00A0"))) {
            take(Role::operand, {}, character_end(0));
        }
        return column_ != before;
    }

    RegexToken next() {
        const RegexSign* sign = nullptr;
        for (const RegexSign& candidate : regex_signs) {
            if (rest_.starts_with(candidate.text)) sign = &candidate; // A longer one comes later.
        }
        const std::size_t known = longest_terminal();
        if (sign != nullptr && (known == 0 || (sign->reserved && known == 1))) {
            return take(sign->role, {sign->kind}, sign->text.size());
        }
        if (known > 0) return terminal(0, known, known);
        if (rest_[0] == '\'' || rest_[0] == '"') {
            const std::size_t end = rest_.find(rest_[0], 1);
            if (end == std::string_view::npos) throw take(Role::open, {}, 1).fault("regex-unclosed"_code);
            return end == 1 ? take(Role::operand, {Kind::empty_word}, 2) : terminal(1, end, end + 1);
        }
        if (rest_[0] == '\\' && rest_.size() > 1) return terminal(1, character_end(1), character_end(1));
        if (const std::optional<RegexToken> token = power()) return *token;
        if (rest_[0] == '^' || rest_.starts_with("ⁿ")) {
            throw take(Role::postfix, {}, character_end(0)).fault("regex-bad-exponent"_code);
        }
        if (rest_[0] == '[' || rest_[0] == ']' || rest_[0] == '\\') {
            throw take(Role::operand, {}, 1).fault("regex-unknown-sign"_code);
        }
        return terminal(0, character_end(0), character_end(0));
    }

    /// ^12, ^{12} or ¹².
    std::optional<RegexToken> power() {
        static constexpr std::array<std::string_view, 10> raised{"⁰", "¹", "²", "³", "⁴",
                                                                 "⁵", "⁶", "⁷", "⁸", "⁹"};
        const std::size_t first = rest_.starts_with("^{") ? 2 : rest_.starts_with("^") ? 1 : 0;
        std::size_t end = first;
        std::uint32_t exponent = 0;
        while (end < rest_.size()) {
            const std::string_view character = rest_.substr(end, character_end(end) - end);
            const auto digit = first > 0
                                   ? character[0] - '0'
                                   : std::find(raised.begin(), raised.end(), character) - raised.begin();
            if (digit < 0 || digit > 9) break;
            // Anything larger is past the limit on states anyway.
            exponent = std::min<std::uint32_t>(exponent * 10 + static_cast<std::uint32_t>(digit), 1'000'000);
            end += character.size();
        }
        if (end == first || (first == 2 && !rest_.substr(end).starts_with('}'))) return std::nullopt;
        return take(Role::postfix, {Kind::power, exponent}, first == 2 ? end + 1 : end);
    }

    [[nodiscard]] std::size_t longest_terminal() const {
        for (const std::size_t size : sizes_) {
            if (size <= rest_.size() && given_.find(std::string(rest_.substr(0, size)))) return size;
        }
        return 0;
    }

    [[nodiscard]] std::size_t character_end(std::size_t from) const {
        std::size_t end = from + 1;
        while (end < rest_.size() && continues_character(rest_[end])) ++end;
        return end;
    }

    RegexToken terminal(std::size_t name_from, std::size_t name_to, std::size_t size) {
        const Terminal named =
            alphabet_.add_terminal(std::string(rest_.substr(name_from, name_to - name_from)));
        return take(Role::operand, {Kind::terminal, named.index}, size);
    }

    RegexToken take(Role role, Regex::Node node, std::size_t size) {
        const RegexToken token{role, node, rest_.substr(0, size), column_};
        for (const char byte : token.text) column_ += continues_character(byte) ? 0 : 1;
        rest_.remove_prefix(size);
        return token;
    }

    std::string_view rest_;
    std::size_t column_ = 1;
    Vocabulary& alphabet_;
    Vocabulary given_;
    /// The sizes of the given terminals, longest first.
    std::vector<std::size_t> sizes_;
};

} // namespace

std::vector<RegexToken> regex_tokens(std::string_view text, Vocabulary& alphabet) {
    return RegexScanner(text, alphabet).tokens();
}

} // namespace derivo::automata
