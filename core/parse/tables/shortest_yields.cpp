#include "parse/tables/shortest_yields.hpp"

#include <algorithm>
#include <set>
#include <utility>
#include <vector>

namespace derivo {

ShortestYields::ShortestYields(const ContextFreeGrammar& grammar)
    : grammar_(grammar), lengths_(grammar.variables().size()), rule_of_(grammar.variables().size()) {
    const std::vector<Production>& rules = grammar.rules();
    ByVariable<std::vector<RuleIndex>> uses(grammar.variables().size());
    std::vector<std::size_t> unsettled(rules.size());
    std::set<std::pair<std::uint64_t, RuleIndex>> ready;
    for (RuleIndex rule = 0; rule < rules.size(); ++rule) {
        for (const Symbol symbol : rules[rule].body) {
            if (symbol.is_terminal()) continue;
            uses[symbol.variable()].push_back(rule);
            ++unsettled[rule];
        }
        if (unsettled[rule] == 0) ready.emplace(length(rules[rule].body), rule);
    }
    while (!ready.empty()) {
        const auto [least, rule] = *ready.begin();
        ready.erase(ready.begin());
        const Variable head = rules[rule].head;
        if (rule_of_[head]) continue;
        rule_of_[head] = rule;
        lengths_[head] = least;
        for (const RuleIndex user : uses[head]) {
            if (--unsettled[user] == 0) ready.emplace(length(rules[user].body), user);
        }
    }
}

std::uint64_t ShortestYields::length(const Form& form) const {
    std::uint64_t sum = 0;
    for (const Symbol symbol : form) sum += length(symbol);
    return std::min(sum, too_long);
}

std::optional<Word> ShortestYields::of(const Form& form, Budget& budget) const {
    if (length(form) == too_long) return std::nullopt;
    Word word;
    Form stack(form.rbegin(), form.rend());
    while (!stack.empty()) {
        const Symbol symbol = stack.back();
        stack.pop_back();
        budget.spend();
        if (symbol.is_terminal()) {
            word.push_back(symbol.terminal());
        } else if (length(symbol) > 0) {
            const Form& body = grammar_.rules()[*rule_of_[symbol.variable()]].body;
            stack.insert(stack.end(), body.rbegin(), body.rend());
        }
    }
    return word;
}

} // namespace derivo
