#include "notation/outline.hpp"

#include <algorithm>

namespace derivo::notation {

std::vector<Alternative> WrittenRule::alternatives() const {
    std::vector<Alternative> all;
    Span opener = arrow;
    std::size_t from = 0;
    for (std::size_t at = 0; at <= right.size(); ++at) {
        if (at < right.size() && !right[at].is_bar()) continue;
        all.push_back({Lexemes(right).subspan(from, at - from), opener});
        if (at < right.size()) opener = right[at].span;
        from = at + 1;
    }
    return all;
}

bool Declarations::has_terminal(std::string_view name) const {
    return terminals && std::any_of(terminals->begin(), terminals->end(),
                                    [&](const Lexeme& one) { return one.name == name; });
}

NameSet Outline::heads() const {
    NameSet names;
    for (const WrittenRule& rule : rules) {
        if (rule.left.size() == 1) names.insert(rule.left[0].name);
    }
    return names;
}

} // namespace derivo::notation
