#include "language/closure/spans.hpp"

#include <algorithm>
#include <boost/container_hash/hash.hpp>
#include <unordered_map>

namespace derivo {

std::size_t Spans::ItemHash::operator()(const Item& item) const {
    std::size_t hash = item.rule;
    for (const std::uint32_t part : {item.dot, item.origin, item.state}) boost::hash_combine(hash, part);
    return hash;
}

Spans::Spans(const ContextFreeGrammar& grammar, const automata::Nfa& automaton, Budget& budget)
    : grammar_(grammar) {
    constexpr Limit most_links{3'000'000, "too-many-triples"_code};
    /// A variable expected at a state: the items that wait for it, and the states where it can end.
    struct Goal {
        std::vector<Item> waiting;
        std::vector<State> ends;
    };
    std::unordered_map<std::uint64_t, Goal> goals;
    std::vector<Item> agenda;
    std::uint64_t links = 0;

    const auto goal_of = [&](Variable variable, State state) -> Goal& {
        const auto [entry, is_new] = goals.try_emplace(std::uint64_t{variable.index} << 32 | state);
        if (is_new) {
            for (const RuleIndex rule : grammar.rules_of(variable)) {
                most_links.check(++links);
                agenda.push_back({rule, 0, state, state});
                links_[agenda.back()];
            }
        }
        return entry->second;
    };
    const auto advance = [&](const Item& item, State to, automata::MoveIndex move) {
        most_links.check(++links);
        const auto [entry, is_new] = links_.try_emplace({item.rule, item.dot + 1, item.origin, to});
        entry->second.push_back({item.state, to, move});
        if (is_new) agenda.push_back(entry->first);
    };

    const auto leaving = moves_by_state(automaton);
    goal_of(grammar.start(), automaton.start);
    while (!agenda.empty()) {
        const Item item = agenda.back();
        agenda.pop_back();
        const Production& rule = grammar.rules()[item.rule];
        if (item.dot == rule.body.size()) {
            Goal& goal = goal_of(rule.head, item.origin);
            budget.spend(goal.ends.size());
            if (std::find(goal.ends.begin(), goal.ends.end(), item.state) != goal.ends.end()) continue;
            goal.ends.push_back(item.state);
            for (const Item& waiting : goal.waiting) advance(waiting, item.state, 0);
        } else if (const Symbol next = rule.body[item.dot]; next.is_variable()) {
            Goal& goal = goal_of(next.variable(), item.state);
            goal.waiting.push_back(item);
            for (const State end : goal.ends) advance(item, end, 0);
        } else {
            budget.spend(leaving[item.state].size());
            for (const automata::MoveIndex move : leaving[item.state]) {
                if (automaton.moves[move].read == next.terminal())
                    advance(item, automaton.moves[move].to, move);
            }
        }
    }
}

bool Spans::joins(Variable variable, State from, State to) const {
    const std::vector<RuleIndex>& rules = grammar_.rules_of(variable);
    return std::any_of(rules.begin(), rules.end(), [&](RuleIndex rule) {
        return links_.contains(
            {rule, static_cast<std::uint32_t>(grammar_.rules()[rule].body.size()), from, to});
    });
}

/// Follows the links back from the end of the body. Every link leads to its beginning, so no work is wasted.
void Spans::each_reading(RuleIndex rule, State from, State to,
                         const std::function<void(const std::vector<Link>&)>& visit) const {
    const auto length = static_cast<std::uint32_t>(grammar_.rules()[rule].body.size());
    if (!links_.contains({rule, length, from, to})) return;
    std::vector<Link> reading(length);
    std::vector<std::size_t> tried(length + 1);
    for (std::uint32_t dot = length; dot <= length;) {
        if (dot == 0) visit(reading);
        const std::vector<Link>& options =
            links_.at({rule, dot, from, dot == length ? to : reading[dot].from});
        if (tried[dot] < options.size()) {
            reading[dot - 1] = options[tried[dot]++];
            --dot;
        } else {
            tried[dot++] = 0;
        }
    }
}

} // namespace derivo
