#include "parse/lr/lr_automaton.hpp"

#include <algorithm>
#include <iterator>
#include <map>
#include <set>
#include <utility>

#include "parse/lr/lr_table.hpp"

namespace derivo {
namespace limits {
constexpr Limit lr_states{50'000, "too-many-lr-states"_code};
constexpr Limit lr_megabytes{256, "lr-automaton-too-large"_code};
} // namespace limits

namespace {

class LrBuilder {
public:
    LrBuilder(const TableGrammar& grammar, LrMethod method, Budget& budget)
        : automaton{grammar, LrItems(grammar, method >= LrMethod::lalr1), {}},
          method_(method),
          budget_(budget) {
        // One closure can hold an item for every rule.
        limits::lr_megabytes.check(grammar.given.size() * item_bytes() / 1'000'000);
        state_with({automaton.items.start_item()});
    }

    [[nodiscard]] bool finished() const { return pending_.empty(); }

    /// Works out the moves and reductions of a state that is new, or has gained lookaheads.
    const LrState& expand_next() {
        // Sweeping in rounds lets a state gather many gains before it passes them on.
        auto next = pending_.lower_bound(sweep_);
        if (next == pending_.end()) next = pending_.begin();
        const LrStateId id = *next;
        pending_.erase(next);
        sweep_ = id + 1;

        std::vector<LrItem> reductions;
        std::vector<LrState::Move> moves;
        std::map<Symbol, std::vector<LrItem>> kernels;
        for (LrItem& item : automaton.items.closure(automaton.states[id].kernel, budget_)) {
            const std::span<const Symbol> rest = automaton.items.rest(item);
            if (rest.empty()) {
                reductions.push_back({item.rule, item.dot, reducing_on(item)});
                continue;
            }
            if (!kernels.contains(rest[0])) moves.push_back({rest[0], 0});
            ++item.dot;
            kernels[rest[0]].push_back(std::move(item));
        }
        for (auto& [symbol, to] : moves) to = state_with(std::move(kernels[symbol]));
        std::sort(moves.begin(), moves.end(),
                  [](const auto& a, const auto& b) { return a.symbol < b.symbol; });

        LrState& state = automaton.states[id];
        if (state.moves.empty() && state.reductions.empty()) {
            hold(moves.size() * 8 + reductions.size() * item_bytes());
        }
        state.moves = std::move(moves);
        state.reductions = std::move(reductions);
        return state;
    }

    LrAutomaton automaton;

private:
    [[nodiscard]] LookaheadSet reducing_on(const LrItem& item) const {
        const ContextFreeGrammar& grammar = automaton.grammar.useful;
        if (method_ >= LrMethod::lalr1) return item.lookaheads;
        if (item.rule == automaton.items.start_rule())
            return no_lookaheads(grammar).set(end_of_input(grammar));
        if (method_ == LrMethod::lr0) return no_lookaheads(grammar).set();
        return automaton.grammar.follow[grammar.rules()[item.rule].head];
    }

    LrStateId state_with(std::vector<LrItem> kernel) {
        const auto core_of = [&](const LrItem& item) {
            const std::uint64_t rank = item.rule == automaton.items.start_rule() ? 0 : item.rule + 1;
            return rank << 32 | item.dot;
        };
        std::sort(kernel.begin(), kernel.end(),
                  [&](const LrItem& a, const LrItem& b) { return core_of(a) < core_of(b); });
        std::vector<std::uint64_t> key;
        for (const LrItem& item : kernel) {
            key.push_back(core_of(item));
            if (method_ == LrMethod::lr1) boost::to_block_range(item.lookaheads, std::back_inserter(key));
        }
        budget_.spend(400 + 40 * key.size());

        const auto [known, is_new] = ids_.try_emplace(std::move(key), static_cast<LrStateId>(ids_.size()));
        const LrStateId id = known->second;
        if (is_new) {
            limits::lr_states.check(ids_.size());
            hold(2 * kernel.size() * item_bytes());
            automaton.states.push_back({std::move(kernel), {}, {}});
            pending_.insert(id);
        } else if (method_ == LrMethod::lalr1) {
            std::vector<LrItem>& merged = automaton.states[id].kernel;
            for (std::size_t place = 0; place < kernel.size(); ++place) {
                if (absorb(merged[place].lookaheads, kernel[place].lookaheads)) pending_.insert(id);
            }
        }
        return id;
    }

    /// An estimate that is the same on every platform, so that refusals are too.
    [[nodiscard]] std::uint64_t item_bytes() const { return 48 + end_of_input(automaton.grammar.useful) / 8; }

    void hold(std::uint64_t bytes) {
        bytes_ += bytes;
        limits::lr_megabytes.check(bytes_ / 1'000'000);
    }

    LrMethod method_;
    Budget& budget_;
    std::map<std::vector<std::uint64_t>, LrStateId> ids_;
    std::set<LrStateId> pending_;
    LrStateId sweep_ = 0;
    std::uint64_t bytes_ = 0;
};

} // namespace

std::optional<LrStateId> LrState::after(Symbol symbol) const {
    const auto move = std::partition_point(moves.begin(), moves.end(),
                                           [&](const Move& other) { return other.symbol < symbol; });
    if (move == moves.end() || move->symbol != symbol) return std::nullopt;
    return move->to;
}

LrAutomaton lr_automaton(const TableGrammar& grammar, LrMethod method, Budget& budget) {
    LrBuilder builder(grammar, method, budget);
    while (!builder.finished()) builder.expand_next();
    return std::move(builder.automaton);
}

LrConflictKind first_conflict(const TableGrammar& grammar, LrMethod method, Budget& budget) {
    LrBuilder builder(grammar, method, budget);
    // Lookaheads only grow, so a conflict never goes away.
    while (!builder.finished()) {
        const LrState& state = builder.expand_next();
        const std::vector<Lookahead> conflicts = members_of(lr_conflicts(builder.automaton, state));
        if (conflicts.empty()) continue;
        return state.after(Terminal{conflicts[0]}) ? LrConflictKind::shift_reduce
                                                   : LrConflictKind::reduce_reduce;
    }
    return LrConflictKind::none;
}

} // namespace derivo
