#include "exercise/mark/typed_set.hpp"

#include <algorithm>
#include <utility>

namespace derivo::exercise {
namespace {

constexpr Limit typed_set_bytes{2'000, "answer-entry-too-long"_code};

std::string plainly_typed(std::string_view text) {
    const bool has_capital =
        std::any_of(text.begin(), text.end(), [](char c) { return c >= 'A' && c <= 'Z'; });
    std::string plain;
    while (!text.empty()) {
        const std::string_view wide = text.substr(0, 3);
        const char first = text.front();
        const bool subscript = wide >= "₀" && wide <= "₉";
        const bool prime = wide == "′" || wide == "’";
        if (subscript || prime) {
            plain += prime ? '\'' : static_cast<char>('0' + (wide.back() & 0x0F));
        } else if (first != '_') {
            plain +=
                !has_capital && first >= 'a' && first <= 'z' ? static_cast<char>(first - 'a' + 'A') : first;
        }
        text.remove_prefix(subscript || prime ? 3 : 1);
    }
    return plain;
}

/// Braces hug what they enclose. One that is a member is followed by a comma or a space.
std::string_view without_braces(std::string_view text) {
    const std::size_t first = text.find_first_not_of(' ');
    if (first == std::string_view::npos) return {};
    text = text.substr(first, text.find_last_not_of(' ') - first + 1);
    const bool enclosed = text.front() == '{' && text.back() == '}' && text[1] != ' ' && text[1] != ',';
    return enclosed ? text.substr(1, text.size() - 2) : text;
}

} // namespace

SetReader::SetReader(Names names, const Names& last_spellings)
    : names_(std::move(names)), splitter_(spell(last_spellings)) {}

Vocabulary SetReader::spell(const Names& last_spellings) {
    Vocabulary spellings;
    for (const std::string& name : names_) meanings_.push_back(spellings.add_terminal(name).index);
    for (const std::string& spelling : last_spellings) {
        if (spellings.find(spelling)) continue;
        spellings.add_terminal(spelling);
        meanings_.push_back(names_.size());
        if (last_spelling_.empty()) last_spelling_ = spelling;
    }
    if (!last_spellings.empty()) names_.emplace_back();
    for (const char* sign : {",", ";", "{", "}", "<", ">", "⟨", "⟩", "∅", "Ø", "ø", "-", "–", "—", "\""})
        spellings.add_terminal(sign);
    return spellings;
}

TypedSet SetReader::read_exactly(std::string_view text, Budget& budget) const {
    TypedSet set{Members(names_.size())};
    set.blank = text.find_first_not_of(" \t\n") == std::string_view::npos;
    text = without_braces(text);
    std::size_t member_end = std::string_view::npos;
    for (const Token& token : splitter_.split(text, budget).tokens) {
        const std::string_view spelling = text.substr(token.from, token.to - token.from);
        if (!token.terminal) {
            set.unknown = spelling;
            break;
        }
        const bool separates = spelling == "," && token.from == member_end;
        if (separates || token.terminal->index >= meanings_.size()) continue;
        set.members[meanings_[token.terminal->index]] = true;
        member_end = token.to;
    }
    return set;
}

TypedSet SetReader::read(std::string_view text, Budget& budget) const {
    typed_set_bytes.check(text.size());
    TypedSet exact = read_exactly(text, budget);
    if (exact.unknown.empty()) return exact;
    TypedSet plain = read_exactly(plainly_typed(text), budget);
    return plain.unknown.empty() ? plain : exact;
}

std::string SetReader::write(const Members& members) const {
    std::string text;
    for (const std::string& name : names_in(members))
        text.append(text.empty() ? "" : ", ").append(name.empty() ? last_spelling_ : name);
    return text.empty() ? "{}" : text;
}

Names SetReader::names_in(const Members& members) const {
    Names names;
    for (std::size_t member = 0; member < members.size(); ++member) {
        if (members[member]) names.push_back(names_[member]);
    }
    return names;
}

Feedback unknown_member(const TypedSet& set, std::vector<std::size_t> at) {
    return {{.code = "member-unknown"_code, .at = std::move(at), .word = Names{set.unknown}}};
}

} // namespace derivo::exercise
