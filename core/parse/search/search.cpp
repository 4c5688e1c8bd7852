#include "parse/search/search.hpp"

#include <algorithm>
#include <deque>
#include <map>
#include <unordered_map>
#include <utility>

namespace derivo {
namespace {

/// Tells from its terminals that a form cannot lead to the target.
class DeadEnds {
public:
    DeadEnds(const Grammar& grammar, const Form& target)
        : target_(target),
          ends_are_final_(has_only_context_free_rules(grammar)),
          room_(grammar.vocabulary().terminals().size()) {
        for (const Symbol symbol : target) {
            if (symbol.is_terminal()) ++room_[symbol.terminal()];
        }
        // A terminal of which some rule leaves fewer than it finds can be in a form any number of times.
        constexpr std::int64_t unlimited = std::int64_t{1} << 40U;
        ByTerminal<std::int64_t> gain(room_.size());
        for (const auto& [left, right] : grammar.rules()) {
            tally(gain, right, 1);
            tally(gain, left, -1);
            for (const Symbol symbol : left) {
                if (symbol.is_terminal() && gain[symbol.terminal()] < 0) room_[symbol.terminal()] = unlimited;
            }
            tally(gain, right, -1);
            tally(gain, left, 1);
        }
    }

    /// `written` is the part of the form that its last step wrote.
    [[nodiscard]] bool contains(const Form& form, const Form& written) {
        if (ends_are_final_ && (differs(form.begin(), form.end(), target_.begin(), target_.end()) ||
                                differs(form.rbegin(), form.rend(), target_.rbegin(), target_.rend()))) {
            return true;
        }
        if (std::all_of(written.begin(), written.end(), [](Symbol symbol) { return symbol.is_variable(); }))
            return false;
        tally(room_, form, -1);
        const bool too_many = std::any_of(written.begin(), written.end(), [&](Symbol symbol) {
            return symbol.is_terminal() && room_[symbol.terminal()] < 0;
        });
        tally(room_, form, 1);
        return too_many;
    }

private:
    static void tally(ByTerminal<std::int64_t>& counts, const Form& form, int each) {
        for (const Symbol symbol : form) {
            if (symbol.is_terminal()) counts[symbol.terminal()] += each;
        }
    }

    /// Whether the terminals before the first variable differ from the target's.
    template <class Iterator>
    static bool differs(Iterator at, Iterator end, Iterator wanted, Iterator wanted_end) {
        for (; at != end && at->is_terminal(); ++at, ++wanted) {
            if (wanted == wanted_end || *at != *wanted) return true;
        }
        return false;
    }

    const Form& target_;
    bool ends_are_final_;
    /// How many of each terminal a form may have.
    ByTerminal<std::int64_t> room_;
};

/// How a form was first reached. The first form has no parent.
struct Arrival {
    const Form* parent = nullptr;
    Rewrite step;
};

/// A polynomial, which costs far less for each symbol than a general hash.
struct FormHash {
    std::size_t operator()(const Form& form) const {
        std::size_t hash = form.size();
        for (const Symbol symbol : form) hash = hash * 16'777'619 + hash_value(symbol);
        return hash;
    }
};

using Arrivals = std::unordered_map<Form, Arrival, FormHash>;

std::vector<Rewrite> steps_to(const Form& target, const Arrivals& arrivals) {
    std::vector<Rewrite> steps;
    for (Arrival last = arrivals.at(target); last.parent != nullptr; last = arrivals.at(*last.parent)) {
        steps.push_back(last.step);
    }
    std::reverse(steps.begin(), steps.end());
    return steps;
}

/// The target has a symbol that neither the first form nor any rule can supply.
bool needs_foreign_symbol(const Grammar& grammar, Form supplied, const Form& target) {
    for (const Rule& rule : grammar.rules())
        supplied.insert(supplied.end(), rule.right.begin(), rule.right.end());
    std::sort(supplied.begin(), supplied.end());
    return std::any_of(target.begin(), target.end(), [&](Symbol symbol) {
        return !std::binary_search(supplied.begin(), supplied.end(), symbol);
    });
}

} // namespace

Search search(const Grammar& grammar, const Form& from, const Form& target, const SearchOptions& options,
              Budget& budget) {
    constexpr std::uint64_t least_work = 100'000;
    constexpr std::uint64_t most_symbols_kept = 40'000'000;
    for (const Rule& rule : grammar.rules()) budget.spend(rule.left.size() + rule.right.size());
    const bool bounded = never_shrinks(grammar, from);
    // A search that is sure to end is worth more patience.
    const std::uint64_t work_for_each_form = bounded ? 150 : 25;
    if (from == target) return {true, {}, 1, bounded};
    if (options.prune && needs_foreign_symbol(grammar, from, target)) return {false, {}, 1, bounded};

    const bool leftmost = has_only_context_free_rules(grammar) && is_word(target);
    const Rewrites rewrites(grammar);
    DeadEnds dead_ends(grammar, target);
    Arrivals arrivals{{from, Arrival{}}};
    // A queue for each length beyond the target's.
    std::map<std::size_t, std::deque<const Form*>> pending;
    pending[0].push_back(&arrivals.begin()->first);
    const std::uint64_t last_work = std::min(
        budget.spent() + least_work + options.most_forms * work_for_each_form, budget.total() / 10 * 9);
    std::uint64_t symbols_kept = 0;

    while (!pending.empty()) {
        std::deque<const Form*>& shortest = pending.begin()->second;
        const Form& form = *shortest.front();
        shortest.pop_front();
        if (shortest.empty()) pending.erase(pending.begin());

        for (const Rewrite step :
             rewrites.from(form, leftmost ? DerivationOrder::leftmost : DerivationOrder::any, budget)) {
            if (arrivals.size() >= options.most_forms || budget.spent() > last_work ||
                symbols_kept > most_symbols_kept) {
                return {std::nullopt, {}, arrivals.size(), bounded};
            }
            const Rule& rule = grammar.rules()[step.rule];
            const std::size_t length = form.size() - rule.left.size() + rule.right.size();
            const std::size_t excess = length - std::min(length, target.size());
            if (bounded && excess > 0) continue;
            budget.spend(1 + length);
            Form next = rewritten(form, rule, step.position);
            if (options.prune && dead_ends.contains(next, rule.right)) continue;

            const auto [entry, is_new] = arrivals.try_emplace(std::move(next), Arrival{&form, step});
            if (!is_new) continue;
            if (entry->first == target) return {true, steps_to(target, arrivals), arrivals.size(), bounded};
            symbols_kept += length;
            pending[excess].push_back(&entry->first);
        }
        budget.report_progress(arrivals.size(), options.most_forms);
    }
    return {false, {}, arrivals.size(), bounded};
}

bool never_shrinks(const Grammar& grammar, const Form& from) {
    const std::vector<Rule>& rules = grammar.rules();
    const bool may_erase_first =
        from.size() == 1 && std::none_of(rules.begin(), rules.end(), [&](const Rule& rule) {
            return std::count(rule.right.begin(), rule.right.end(), from[0]) > 0;
        });
    return std::all_of(rules.begin(), rules.end(), [&](const Rule& rule) {
        return rule.left.size() <= rule.right.size() || (may_erase_first && rule.left == from);
    });
}

bool has_only_context_free_rules(const Grammar& grammar) {
    return std::all_of(grammar.rules().begin(), grammar.rules().end(), is_context_free);
}

} // namespace derivo
