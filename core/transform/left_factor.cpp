#include "transform/left_factor.hpp"

#include <algorithm>

#include "transform/rewriter.hpp"

namespace derivo {
namespace {

std::vector<std::vector<Production>> grouped_by_first_symbol(const std::vector<Production>& rules) {
    std::vector<std::vector<Production>> groups;
    boost::unordered_flat_map<Symbol, std::size_t> group_of;
    for (const Production& rule : rules) {
        if (rule.body.empty()) continue;
        const auto [entry, is_new] = group_of.emplace(rule.body[0], groups.size());
        if (is_new) groups.emplace_back();
        groups[entry->second].push_back(rule);
    }
    return groups;
}

Form longest_common_prefix(const std::vector<Production>& rules) {
    Form prefix = rules.front().body;
    for (const Production& rule : rules) {
        const auto ends = std::mismatch(prefix.begin(), prefix.end(), rule.body.begin(), rule.body.end());
        prefix.erase(ends.first, prefix.end());
    }
    return prefix;
}

} // namespace

void left_factor(Builder& builder) {
    builder.begin("left-factoring"_code);
    Rewriter rewriter(builder, Rewriter::EmptyRules::included);
    std::vector<Variable> heads = builder.grammar().variables();
    for (std::size_t i = 0; i < heads.size(); ++i) {
        const Variable head = heads[i];
        for (const std::vector<Production>& group : grouped_by_first_symbol(rewriter.rules_of(head))) {
            if (group.size() < 2) continue;
            const Form prefix = longest_common_prefix(group);
            const Variable rest = builder.new_primed(head);
            Step step{.code = "prefix-factored"_code, .symbols = {head, rest}, .removed = group};
            step.added.push_back({head, suffix_then(prefix, 0, {rest})});
            for (const Production& rule : group)
                step.added.push_back({rest, suffix_then(rule.body, prefix.size())});
            rewriter.apply(std::move(step));
            heads.push_back(rest);
        }
    }
    builder.if_idle("no-common-prefixes"_code);
}

} // namespace derivo
