#include "parse/tables/conflict_prefix.hpp"

#include <algorithm>
#include <functional>
#include <map>
#include <set>
#include <utility>
#include <vector>

#include "parse/lr/lr_table.hpp"
#include "parse/tables/shortest_yields.hpp"

namespace derivo {
namespace {

/// S ⇒* γAβ, by way of its parent's rule, in which A is at `place`.
struct RuleContext {
    Variable variable;
    LrStateId state = 0;
    /// The lookahead can come right after A.
    bool followed = false;
    std::uint32_t parent = 0;
    RuleIndex rule = 0;
    std::uint32_t place = 0;

    [[nodiscard]] std::uint64_t key() const {
        return std::uint64_t{variable.index} << 32 | state << 1 | (followed ? 1 : 0);
    }
};

class ContextSearch {
public:
    /// Without an automaton, every state is 0.
    ContextSearch(const TableGrammar& grammar, const LrAutomaton* automaton, Lookahead lookahead,
                  Budget& budget)
        : grammar_(grammar),
          automaton_(automaton),
          lookahead_(lookahead),
          budget_(budget),
          yields_(grammar.useful) {}

    /// The γ with the shortest word among the contexts wanted.
    [[nodiscard]] std::optional<Form> find(const std::function<bool(const RuleContext&)>& wanted) {
        contexts_.clear();
        costs_.clear();
        queue_.clear();
        offer({grammar_.useful.start(), 0, lookahead_ == end_of_input(grammar_.useful)}, 0);
        while (!queue_.empty()) {
            const auto [cost, index] = *queue_.begin();
            queue_.erase(queue_.begin());
            if (cost > costs_[contexts_[index].key()]) continue;
            if (wanted(contexts_[index])) return left_of(index);
            for (const RuleIndex rule : grammar_.useful.rules_of(contexts_[index].variable)) {
                descend(index, rule, cost);
            }
        }
        return std::nullopt;
    }

    [[nodiscard]] ConflictPrefix prefix(const Form& symbols) const {
        return {symbols, yields_.of(symbols, budget_)};
    }

    [[nodiscard]] LrStateId after(LrStateId state, Symbol symbol) const {
        budget_.spend(20);
        return automaton_ == nullptr ? 0 : *automaton_->states[state].after(symbol);
    }

private:
    void offer(const RuleContext& context, std::uint64_t cost) {
        budget_.spend(100);
        const auto [known, is_new] = costs_.try_emplace(context.key(), cost);
        if (!is_new && known->second <= cost) return;
        known->second = cost;
        queue_.emplace(cost, static_cast<std::uint32_t>(contexts_.size()));
        contexts_.push_back(context);
    }

    void descend(std::uint32_t parent, RuleIndex rule, std::uint64_t cost) {
        const Form& body = grammar_.useful.rules()[rule].body;
        std::vector<bool> followed(body.size(), contexts_[parent].followed);
        for (std::size_t next = body.size(); next-- > 1;) {
            followed[next - 1] = grammar_.first.can_begin(body[next], lookahead_) ||
                                 (grammar_.first.nullable.contains(body[next]) && followed[next]);
        }
        LrStateId state = contexts_[parent].state;
        for (std::uint32_t place = 0; place < body.size(); ++place) {
            const Symbol symbol = body[place];
            if (symbol.is_variable())
                offer({symbol.variable(), state, followed[place], parent, rule, place}, cost);
            state = after(state, symbol);
            cost += yields_.length(symbol);
        }
    }

    [[nodiscard]] Form left_of(std::uint32_t index) const {
        Form symbols;
        for (; index != 0; index = contexts_[index].parent) {
            const Form& body = grammar_.useful.rules()[contexts_[index].rule].body;
            for (std::size_t place = contexts_[index].place; place-- > 0;) symbols.push_back(body[place]);
        }
        std::reverse(symbols.begin(), symbols.end());
        return symbols;
    }

    const TableGrammar& grammar_;
    const LrAutomaton* automaton_;
    Lookahead lookahead_;
    Budget& budget_;
    ShortestYields yields_;
    std::vector<RuleContext> contexts_;
    std::map<std::uint64_t, std::uint64_t> costs_;
    std::set<std::pair<std::uint64_t, std::uint32_t>> queue_;
};

} // namespace

ConflictPrefix ll_prefix(const LlTable& table, Variable variable, Lookahead lookahead, Budget& budget) {
    const std::vector<LlEntry> cell = table.cell(variable, lookahead);
    const bool by_follow =
        std::any_of(cell.begin(), cell.end(), [](LlEntry entry) { return entry.by_follow; });
    ContextSearch search(table.grammar(), nullptr, lookahead, budget);
    return search.prefix(*search.find([&](const RuleContext& context) {
        return context.variable == variable && (context.followed || !by_follow);
    }));
}

ConflictPrefix lr_prefix(const LrAutomaton& automaton, LrStateId state, Lookahead lookahead, Budget& budget) {
    const std::vector<LrAction> cell = lr_actions(automaton, automaton.states[state], lookahead);
    ContextSearch search(automaton.grammar, &automaton, lookahead, budget);
    const Form* handle = nullptr;
    const auto reduces_here = [&](const RuleContext& context) {
        budget.spend(cell.size());
        return std::any_of(cell.begin(), cell.end(), [&](LrAction action) {
            if (action.kind != LrAction::Kind::reduce) return false;
            const Production& rule = automaton.grammar.useful.rules()[action.target];
            if (rule.head != context.variable) return false;
            handle = &rule.body;
            LrStateId reached = context.state;
            for (const Symbol symbol : rule.body) reached = search.after(reached, symbol);
            return reached == state;
        });
    };
    std::optional<Form> stack =
        search.find([&](const RuleContext& context) { return context.followed && reduces_here(context); });
    // LR(0) and SLR(1) also reduce on lookaheads that cannot come next.
    if (!stack) stack = search.find(reduces_here);
    stack->insert(stack->end(), handle->begin(), handle->end());
    return search.prefix(*stack);
}

} // namespace derivo
