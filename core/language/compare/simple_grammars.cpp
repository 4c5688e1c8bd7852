#include "language/compare/simple_grammars.hpp"

#include <algorithm>
#include <map>

#include "language/compare/proof_grammar.hpp"

namespace derivo {
namespace {

/// What follows each first letter.
using GreibachRules = std::map<NodeId, NodeForm>;

/// Substitutes for first nodes until they are letters. Absent unless the result is simple.
std::optional<std::vector<GreibachRules>> simple_greibach_form(const ProofGrammar& grammar, Budget& budget) {
    std::vector<GreibachRules> rules(grammar.nodes.size());
    for (NodeId head = 0; head < rules.size(); ++head) {
        for (std::vector<NodeForm> pending{{static_cast<char32_t>(head)}}; !pending.empty();) {
            const NodeForm form = std::move(pending.back());
            pending.pop_back();
            budget.spend(100 + 4 * form.size());
            const BinaryNode& first = grammar.nodes[form[0]];
            const NodeForm rest = form.substr(1);
            const bool left_recursive = form.size() > rules.size();
            if (left_recursive || (first.letter && !rules[head].emplace(form[0], rest).second))
                return std::nullopt;
            for (const char32_t unit : first.units) pending.push_back(unit + rest);
            for (const auto& [left, right] : first.pairs) pending.push_back(NodeForm{left, right} + rest);
        }
    }
    return rules;
}

class SimpleEquivalence {
public:
    SimpleEquivalence(const ProofGrammar& grammar, std::vector<GreibachRules> rules, Budget& budget)
        : grammar_(grammar), rules_(std::move(rules)), replacements_(rules_.size()), budget_(budget) {}

    bool holds() {
        pairs_.push_back({{grammar_.first_start}, {grammar_.second_start}});
        while (!pairs_.empty()) {
            auto [left, right] = std::move(pairs_.back());
            pairs_.pop_back();
            if (!match(left, right)) return false;
        }
        return true;
    }

private:
    [[nodiscard]] std::uint64_t shortest(const NodeForm& form) const {
        std::uint64_t length = 0;
        for (const NodeId node : form) length = std::min(length + grammar_.nodes[node].shortest, vast_length);
        return length;
    }

    /// Rewrites two forms by the assumptions, making more as needed, until they are the same.
    bool match(NodeForm& left, NodeForm& right) {
        while (!left.empty() && !right.empty()) {
            budget_.spend(20 + left.size() + right.size());
            if (left[0] == right[0]) {
                left.erase(0, 1);
                right.erase(0, 1);
                continue;
            }
            const auto rank = [&](NodeId node) { return std::pair(grammar_.nodes[node].shortest, node); };
            if (rank(left[0]) < rank(right[0])) left.swap(right);
            if (replacements_[left[0]].empty() && !assume_prefix(left[0], right[0])) return false;
            left.replace(0, 1, replacements_[left[0]]);
        }
        return left == right;
    }

    bool assume_prefix(char32_t whole, char32_t prefix) {
        NodeForm rest{whole};
        for (NodeForm unread{prefix}; !unread.empty();) {
            budget_.spend(100 + rest.size() + unread.size());
            const GreibachRules& choices = rules_[unread[0]];
            const auto least = std::min_element(
                choices.begin(), choices.end(),
                [&](const auto& a, const auto& b) { return shortest(a.second) < shortest(b.second); });
            if (rest.empty() || !rules_[rest[0]].contains(least->first)) return false;
            rest.replace(0, 1, rules_[rest[0]][least->first]);
            unread.replace(0, 1, least->second);
        }
        replacements_[whole] = prefix + rest;

        if (rules_[whole].size() != rules_[prefix].size()) return false;
        for (const auto& [letter, body] : rules_[whole]) {
            if (!rules_[prefix].contains(letter)) return false;
            pairs_.emplace_back(body, rules_[prefix][letter] + rest);
        }
        return true;
    }

    const ProofGrammar& grammar_;
    std::vector<GreibachRules> rules_;
    std::vector<NodeForm> replacements_;
    std::vector<std::pair<NodeForm, NodeForm>> pairs_;
    Budget& budget_;
};

} // namespace

bool are_equal_simple_grammars(const BinaryGrammar& first, const BinaryGrammar& second, Budget& budget) {
    if (!first.start || !second.start || (first.empty_trees > 0) != (second.empty_trees > 0)) return false;
    const ProofGrammar grammar(first, second);
    auto rules = simple_greibach_form(grammar, budget);
    return rules && SimpleEquivalence(grammar, std::move(*rules), budget).holds();
}

} // namespace derivo
