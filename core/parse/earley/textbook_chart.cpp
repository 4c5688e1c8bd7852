#include "parse/earley/textbook_chart.hpp"

#include <array>
#include <boost/unordered/unordered_flat_map.hpp>
#include <boost/unordered/unordered_flat_set.hpp>
#include <utility>

namespace derivo {
namespace {

using Operation = EarleyItem::Operation;
/// Set, rule, dot and origin.
using ItemKey = std::array<std::uint32_t, 4>;

class TextbookEarley {
public:
    TextbookEarley(const ContextFreeGrammar& grammar, const Word& word, Budget& budget)
        : grammar_(grammar), word_(word), budget_(budget), sets_(word.size() + 1) {}

    TextbookChart run() && {
        for (const RuleIndex rule : grammar_.rules_of(grammar_.start())) {
            add(0, {rule, 0, 0, Operation::start});
        }
        for (std::uint32_t set = 0; set < sets_.size(); ++set) {
            for (std::uint32_t index = 0; index < sets_[set].size(); ++index) process({set, index});
            budget_.report_progress(set, sets_.size());
        }
        const auto last = static_cast<std::uint32_t>(word_.size());
        return {std::move(sets_), finished_.contains({grammar_.start().index, 0, last})};
    }

private:
    void process(ItemPlace place) {
        const EarleyItem& item = sets_[place.set][place.index];
        const auto& [head, body] = grammar_.rules()[item.rule];
        if (item.dot == body.size()) {
            complete(place, head, item.origin);
        } else if (const Symbol next = body[item.dot]; next.is_variable()) {
            predict(place, next.variable());
        } else if (place.set < word_.size() && word_[place.set] == next.terminal()) {
            advance(place.set + 1, Operation::scan, {place});
        }
    }

    void predict(ItemPlace place, Variable variable) {
        std::vector<ItemPlace>& waiting = waiting_[{variable.index, place.set}];
        waiting.push_back(place);
        if (waiting.size() == 1) {
            for (const RuleIndex rule : grammar_.rules_of(variable)) {
                add(place.set, {rule, 0, place.set, Operation::predict, {place}});
            }
        }
        // With λ rules, the variable may have been finished here before this item came to wait for it.
        const auto empty = finished_.find({variable.index, place.set, place.set});
        if (empty != finished_.end()) advance(place.set, Operation::complete, {place, empty->second});
    }

    void complete(ItemPlace place, Variable head, std::uint32_t origin) {
        if (!finished_.try_emplace({head.index, origin, place.set}, place).second) return;
        for (const ItemPlace waiting : waiting_[{head.index, origin}]) {
            advance(place.set, Operation::complete, {waiting, place});
        }
    }

    /// Moves the dot of the first source.
    void advance(std::uint32_t set, Operation operation, std::vector<ItemPlace> sources) {
        const EarleyItem& item = sets_[sources[0].set][sources[0].index];
        add(set, {item.rule, item.dot + 1, item.origin, operation, std::move(sources)});
    }

    void add(std::uint32_t set, EarleyItem item) {
        budget_.spend(32);
        if (!seen_.insert({set, item.rule, item.dot, item.origin}).second) return;
        limits::shown_items.check(seen_.size());
        sets_[set].push_back(std::move(item));
    }

    const ContextFreeGrammar& grammar_;
    const Word& word_;
    Budget& budget_;
    std::vector<std::vector<EarleyItem>> sets_;
    boost::unordered_flat_set<ItemKey> seen_;
    /// By variable and set: the items whose dot is before it.
    boost::unordered_flat_map<std::array<std::uint32_t, 2>, std::vector<ItemPlace>> waiting_;
    /// By variable, origin and set: the first finished item.
    boost::unordered_flat_map<std::array<std::uint32_t, 3>, ItemPlace> finished_;
};

} // namespace

TextbookChart textbook_chart(const ContextFreeGrammar& grammar, const Word& word, Budget& budget) {
    return TextbookEarley(grammar, word, budget).run();
}

void mark_tree(TextbookChart& chart, const ParseTree& tree, const ContextFreeGrammar& grammar) {
    const std::vector<TreeNode> nodes = nodes_of(tree, grammar);
    boost::unordered_flat_set<ItemKey> used;
    std::vector<std::uint32_t> dots(nodes.size());
    for (std::size_t index = 0; index < nodes.size(); ++index) {
        const TreeNode& node = nodes[index];
        const TreeNode& parent = nodes[node.parent];
        if (node.rule) used.insert({node.from, *node.rule, 0, node.from});
        if (index > 0 && parent.rule) used.insert({node.to, *parent.rule, ++dots[node.parent], parent.from});
    }
    for (std::uint32_t set = 0; set < chart.sets.size(); ++set) {
        for (EarleyItem& item : chart.sets[set]) {
            item.in_tree = used.contains({set, item.rule, item.dot, item.origin});
        }
    }
}

} // namespace derivo
