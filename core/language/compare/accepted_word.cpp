#include "language/compare/accepted_word.hpp"

#include <algorithm>
#include <boost/unordered/unordered_flat_map.hpp>
#include <queue>

#include "grammar/limits.hpp"

namespace derivo {
namespace {

using automata::State;

struct Triple {
    static constexpr std::uint32_t none = -1;

    std::uint64_t length;
    State from;
    NodeId node;
    State to;
    /// The settled triples that it is made of.
    std::uint32_t first = none;
    std::uint32_t second = none;

    /// The shortest has the highest priority.
    bool operator<(const Triple& other) const { return length > other.length; }
};

/// A place in a rule of `head`, beside `sibling` unless it is a unit rule.
struct NodeUse {
    NodeId head;
    std::optional<NodeId> sibling;
    bool is_left = false;
};

std::vector<std::vector<NodeUse>> uses_of_nodes(const std::vector<BinaryNode>& nodes) {
    std::vector<std::vector<NodeUse>> uses(nodes.size());
    for (NodeId head = 0; head < nodes.size(); ++head) {
        for (const NodeId unit : nodes[head].units) uses[unit].push_back({head});
        for (const auto& [left, right] : nodes[head].pairs) {
            uses[left].push_back({head, right, true});
            uses[right].push_back({head, left, false});
        }
    }
    return uses;
}

Word word_of_last_triple(const std::vector<Triple>& triples, const BinaryGrammar& grammar) {
    limits::word_length.check(triples.back().length);
    Word word;
    for (std::vector<Triple> pending{triples.back()}; !pending.empty();) {
        const Triple triple = pending.back();
        pending.pop_back();
        if (const auto letter = grammar.nodes[triple.node].letter) word.push_back(*letter);
        if (triple.second != Triple::none) pending.push_back(triples[triple.second]);
        if (triple.first != Triple::none) pending.push_back(triples[triple.first]);
    }
    return word;
}

} // namespace

std::optional<Word> shortest_accepted_word(const BinaryGrammar& grammar, const automata::Dfa& dfa,
                                           Budget& budget) {
    if (grammar.empty_trees > 0 && dfa.is_final(automata::Dfa::start)) return Word{};
    const std::size_t states = dfa.size();
    budget.spend(std::uint64_t{24} * states * grammar.nodes.size());
    const std::vector<std::vector<NodeUse>> uses = uses_of_nodes(grammar.nodes);

    std::priority_queue<Triple> queue;
    boost::unordered_flat_map<std::uint64_t, std::uint64_t> least;
    const auto least_of = [&](const Triple& triple) -> std::uint64_t& {
        const std::uint64_t key = (std::uint64_t{triple.node} * states + triple.from) * states + triple.to;
        return least.emplace(key, no_word).first->second;
    };
    const auto offer = [&](Triple triple) {
        budget.spend(8);
        triple.length = std::min(triple.length, vast_length);
        if (triple.length >= least_of(triple)) return;
        budget.spend(100);
        least_of(triple) = triple.length;
        queue.push(triple);
    };
    for (NodeId node = 0; node < grammar.nodes.size(); ++node) {
        const std::optional<Terminal> letter = grammar.nodes[node].letter;
        for (State state = 0; letter && state < states; ++state)
            offer({1, state, node, dfa.next(state, *letter)});
    }

    std::vector<Triple> settled;
    std::vector<std::vector<std::uint32_t>> starting(states * grammar.nodes.size());
    std::vector<std::vector<std::uint32_t>> ending(starting.size());
    while (!queue.empty()) {
        const Triple found = queue.top();
        queue.pop();
        if (found.length > least_of(found)) continue;
        const auto number = static_cast<std::uint32_t>(settled.size());
        settled.push_back(found);
        if (found.node == grammar.start && found.from == automata::Dfa::start && dfa.is_final(found.to)) {
            return word_of_last_triple(settled, grammar);
        }
        starting[found.node * states + found.from].push_back(number);
        ending[found.node * states + found.to].push_back(number);
        for (const NodeUse& use : uses[found.node]) {
            budget.spend();
            if (!use.sibling) {
                offer({found.length, found.from, use.head, found.to, number});
                continue;
            }
            const std::size_t row = *use.sibling * states;
            for (const std::uint32_t other :
                 use.is_left ? starting[row + found.to] : ending[row + found.from]) {
                const std::uint32_t left = use.is_left ? number : other;
                const std::uint32_t right = use.is_left ? other : number;
                offer({found.length + settled[other].length, settled[left].from, use.head, settled[right].to,
                       left, right});
            }
        }
    }
    return std::nullopt;
}

} // namespace derivo
