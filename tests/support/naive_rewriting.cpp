#include "support/naive_rewriting.hpp"

#include <algorithm>
#include <random>
#include <string>
#include <vector>

#include "support/grammars.hpp"

namespace derivo::testing {

std::set<Form> naive_forms(const Grammar& grammar, std::size_t max_length) {
    std::set<Form> forms{Form{grammar.start()}};
    std::vector<Form> pending(forms.begin(), forms.end());
    while (!pending.empty()) {
        const Form form = pending.back();
        pending.pop_back();
        for (const auto& [left, right] : grammar.rules()) {
            if (form.size() + right.size() > max_length + left.size()) continue;
            for (auto at = form.begin();
                 (at = std::search(at, form.end(), left.begin(), left.end())) != form.end(); ++at) {
                Form next(form.begin(), at);
                next.insert(next.end(), right.begin(), right.end());
                next.insert(next.end(), at + static_cast<std::ptrdiff_t>(left.size()), form.end());
                if (forms.insert(next).second) pending.push_back(next);
            }
        }
    }
    return forms;
}

Grammar random_general_grammar(std::uint32_t seed, bool may_shrink) {
    std::mt19937 random(seed);
    const auto some = [&](std::size_t count, const std::string& symbols) {
        std::string text;
        while (text.size() < count) text += symbols[random() % symbols.size()];
        return text;
    };
    std::string rules = "S>" + some(2 + random() % 2, "AB");
    rules += "|" + some(1 + random() % 3, "SABa");
    rules += ";A>a;B>b";
    for (int i = 0; i < 3; ++i) {
        const std::size_t length = 1 + random() % 5 / 2;
        rules += ";" + some(length, "AABBa");
        rules += ">" + some(may_shrink ? random() % 3 : length + random() % 2, "AABBab");
    }
    return general(rules);
}

} // namespace derivo::testing
