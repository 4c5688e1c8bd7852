#include "language/words/word_table.hpp"

#include <algorithm>
#include <numeric>
#include <queue>
#include <utility>

#include "grammar/limits.hpp"

namespace derivo {
namespace {

constexpr double most_table_bytes = 192e6;

/// Dijkstra's method, down from the start.
std::vector<std::uint64_t> shortest_contexts(const BinaryGrammar& grammar) {
    std::vector<std::uint64_t> context(grammar.nodes.size(), no_word);
    std::priority_queue<std::pair<std::int64_t, NodeId>> nearest;
    const auto offer = [&](NodeId node, std::uint64_t letters) {
        letters = std::min(letters, vast_length);
        if (letters >= context[node]) return;
        context[node] = letters;
        nearest.emplace(-static_cast<std::int64_t>(letters), node);
    };
    if (grammar.start) offer(*grammar.start, 0);
    while (!nearest.empty()) {
        const auto [negated, node] = nearest.top();
        nearest.pop();
        if (static_cast<std::uint64_t>(-negated) != context[node]) continue;
        for (const NodeId unit : grammar.nodes[node].units) offer(unit, context[node]);
        for (const auto& [left, right] : grammar.nodes[node].pairs) {
            offer(left, context[node] + grammar.nodes[right].shortest);
            offer(right, context[node] + grammar.nodes[left].shortest);
        }
    }
    return context;
}

} // namespace

WordTable::WordTable(BinaryGrammar grammar, std::uint64_t keep)
    : grammar_(std::move(grammar)),
      keep_(keep),
      context_(shortest_contexts(grammar_)),
      order_(grammar_.nodes.size()),
      entries_(grammar_.nodes.size()),
      empty_word_{WordSet::of(grammar_.letters, 0, {Word{}})} {
    std::iota(order_.begin(), order_.end(), 0);
    std::sort(order_.begin(), order_.end(), [&](NodeId a, NodeId b) {
        return context_[a] != context_[b] ? context_[a] > context_[b] : a < b;
    });
    if (grammar_.start) next_length_ = grammar_.nodes[*grammar_.start].shortest;
}

bool WordTable::reach(std::uint64_t length, Budget& budget) {
    for (; next_length_ <= std::min(length, grammar_.longest.value_or(length)); ++next_length_) {
        stuck_ = stuck_ || next_length_ > limits::word_length.most || !budget.try_spend(order_.size());
        if (stuck_) return false;
        for (const NodeId node : order_) {
            if (context_[node] + grammar_.nodes[node].shortest > next_length_) continue;
            stuck_ = !fill(node, static_cast<std::size_t>(next_length_ - context_[node]), budget);
            if (stuck_) return false;
        }
    }
    return true;
}

bool WordTable::fill(NodeId id, std::size_t length, Budget& budget) {
    const BinaryNode& node = grammar_.nodes[id];
    if (node.letter) {
        if (length == 1) entries_[id].push_back({WordSet::of(grammar_.letters, 1, {Word{*node.letter}})});
        return true;
    }

    std::vector<std::pair<const Entry*, const Entry*>> products;
    double expected = 0;
    std::uint64_t looked_up = 1;
    const auto include = [&](const Entry* left, const Entry* right) {
        ++looked_up;
        if (left == nullptr || right == nullptr) return;
        products.emplace_back(left, right);
        expected += static_cast<double>(left->words.size()) * static_cast<double>(right->words.size());
    };
    for (const NodeId unit : node.units) include(&empty_word_, find(unit, length));
    for (const auto& [left, right] : node.pairs) {
        const bool by_left = entries_[left].size() <= entries_[right].size();
        for (const Entry& part : entries_[by_left ? left : right]) {
            if (part.words.length() >= length) break;
            const Entry* rest = find(by_left ? right : left, length - part.words.length());
            include(by_left ? &part : rest, by_left ? rest : &part);
        }
    }
    if (!budget.try_spend(8 * looked_up)) return false;
    if (products.empty()) return true;

    Entry entry{WordSet(grammar_.letters, length, expected, keep_)};
    for (const auto& [left, right] : products) {
        const WordSet::Cost cost = entry.words.cost_of_product(left->words, right->words);
        if (bytes_ + cost.bytes > most_table_bytes) return false;
        if (!budget.try_spend(static_cast<std::uint64_t>(cost.work))) return false;
        std::optional<Word> repeated = entry.words.add_product(left->words, right->words);
        if (entry.ambiguous || keep_ != WordSet::all) continue;
        entry.ambiguous = std::move(repeated);
        if (node.cyclic || left->ambiguous || right->ambiguous) {
            const auto pick = [](const Entry& part) {
                return part.ambiguous.value_or(part.words.list(0, 1)[0]);
            };
            entry.ambiguous = pick(*left);
            for (const Terminal letter : pick(*right)) entry.ambiguous->push_back(letter);
        }
    }
    bytes_ += static_cast<double>(sizeof(Entry) + entry.words.bytes() + (entry.ambiguous ? 4 * length : 0));
    entries_[id].push_back(std::move(entry));
    return true;
}

const WordTable::Entry* WordTable::find(NodeId node, std::uint64_t length) const {
    const std::vector<Entry>& entries = entries_[node];
    const auto found = std::partition_point(
        entries.begin(), entries.end(), [&](const Entry& entry) { return entry.words.length() < length; });
    return found != entries.end() && found->words.length() == length ? &*found : nullptr;
}

const WordTable::Entry* WordTable::find_in_language(std::uint64_t length) const {
    if (length == 0) return grammar_.empty_trees > 0 ? &empty_word_ : nullptr;
    return grammar_.start ? find(*grammar_.start, length) : nullptr;
}

const WordSet& WordTable::words(std::uint64_t length) const {
    static const WordSet none;
    const Entry* entry = find_in_language(length);
    return entry != nullptr ? entry->words : none;
}

std::optional<Word> WordTable::ambiguous_word(std::uint64_t length) const {
    if (length == 0 && grammar_.empty_trees > 1) return Word{};
    const Entry* entry = find_in_language(length);
    return entry != nullptr ? entry->ambiguous : std::nullopt;
}

} // namespace derivo
