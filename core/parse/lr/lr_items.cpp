#include "parse/lr/lr_items.hpp"

#include <map>
#include <set>
#include <utility>

namespace derivo {

LrItems::LrItems(const TableGrammar& grammar, bool with_lookaheads)
    : grammar_(grammar),
      start_body_{grammar.useful.start()},
      none_(with_lookaheads ? no_lookaheads(grammar.useful) : LookaheadSet()) {}

LrItem LrItems::start_item() const {
    LrItem item{start_rule(), 0, none_};
    if (!none_.empty()) item.lookaheads.set(end_of_input(grammar_.useful));
    return item;
}

std::span<const Symbol> LrItems::rest(const LrItem& item) const {
    const Form& body = item.rule == start_rule() ? start_body_ : grammar_.useful.rules()[item.rule].body;
    return {body.data() + item.dot, body.size() - item.dot};
}

std::vector<LrItem> LrItems::closure(std::vector<LrItem> kernel, Budget& budget) const {
    std::vector<LrItem> items = std::move(kernel);
    // A variable's items stand together, from this place on, and share their lookaheads.
    std::map<std::uint32_t, std::size_t> place_of;
    // The items that are new, or have gained lookaheads since they were last looked at.
    std::set<std::size_t> pending;
    for (std::size_t place = 0; place < items.size(); ++place) pending.insert(place);

    const std::uint64_t work_per_item = 160 + 4 * none_.num_blocks();
    while (!pending.empty()) {
        const std::size_t place = *pending.begin();
        pending.erase(pending.begin());
        const std::span<const Symbol> after = rest(items[place]);
        budget.spend(work_per_item);
        if (after.empty() || after[0].is_terminal()) continue;

        LookaheadSet lookaheads = none_;
        if (!none_.empty() && grammar_.first.add_first_of(after.subspan(1), lookaheads, budget)) {
            lookaheads |= items[place].lookaheads;
        }
        const std::vector<RuleIndex>& rules = grammar_.useful.rules_of(after[0].variable());
        const auto [known, is_new] = place_of.try_emplace(after[0].variable().index, items.size());
        for (std::size_t offset = 0; offset < rules.size(); ++offset) {
            budget.spend(work_per_item);
            if (is_new) {
                items.push_back({rules[offset], 0, lookaheads});
            } else if (!absorb(items[known->second + offset].lookaheads, lookaheads)) {
                break;
            }
            pending.insert(known->second + offset);
        }
    }
    return items;
}

} // namespace derivo
