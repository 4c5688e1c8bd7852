#include "notation/layout/sets.hpp"

#include "notation/rewrite/ranges.hpp"

namespace derivo::notation {
namespace {

/// Writes out a, ..., z and a-z. False if dots remain.
bool expand_member_ranges(std::vector<Lexeme>& items) {
    std::vector<Lexeme> all;
    for (std::size_t at = 0; at < items.size(); ++at) {
        const Lexeme& item = items[at];
        std::string range;
        if (item.is_in(spellings::ellipses)) {
            range = characters_between(lexeme_at(items, at - 1).name, lexeme_at(items, at + 1).name);
            if (range.empty()) return false;
            range = range.substr(1, range.size() - 2);
        } else if (item.kind == Lexeme::Kind::sign && item.name.size() > 2 &&
                   spellings::has({"- – .. ... …"}, item.name.substr(1, item.name.size() - 2))) {
            range = characters_between(item.name.substr(0, 1), item.name.substr(item.name.size() - 1));
        }
        for (const char c : range) all.push_back({Lexeme::Kind::sign, item.gap, {c}, item.span});
        if (range.empty() && !item.is_in(spellings::ellipses)) all.push_back(item);
    }
    items = std::move(all);
    return true;
}

} // namespace

Members members_of(Lexemes lexemes) {
    if (lexeme_at(lexemes, 0).is_in({"∅ Ø"})) return {{}, 1, true};
    const bool is_braced = lexeme_at(lexemes, 0).is_sign("{") && !lexeme_at(lexemes, 1).is_sign(",");
    const auto ends_item = [&](std::size_t at) {
        return at >= lexemes.size() || lexemes[at].is_sign(",") || (is_braced && lexemes[at].is_sign("}"));
    };
    Members members;
    std::size_t& at = members.size;
    bool after_comma = false;
    for (at = is_braced ? 1 : 0; at < lexemes.size();) {
        // Between commas, even a brace or an arrow is a member.
        const bool stands_alone = after_comma && at + 1 < lexemes.size() && ends_item(at + 1);
        if (is_braced && lexemes[at].is_sign("}") && !stands_alone) {
            ++at;
            members.is_set = true;
            break;
        }
        if (lexemes[at].is_arrow() && !stands_alone) return members;
        Lexeme item = lexemes[at++];
        for (; !ends_item(at) && lexemes[at].is_glued(); ++at) {
            if (lexemes[at].is_arrow()) return members;
            item.kind = Lexeme::Kind::sign;
            item.name += lexemes[at].name;
            item.span.to = lexemes[at].span.to;
            item.letters.clear();
        }
        if (item.kind != Lexeme::Kind::empty) members.items.push_back(std::move(item));
        after_comma = lexeme_at(lexemes, at).is_sign(",");
        if (after_comma) ++at;
    }
    members.is_set = (members.is_set || !is_braced) && expand_member_ranges(members.items);
    return members;
}

} // namespace derivo::notation
