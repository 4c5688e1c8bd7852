#include "parse/lr/lr_parser.hpp"

#include <map>
#include <set>

#include "parse/lr/lr_table.hpp"

namespace derivo {
namespace {

/// Until the next shift, what follows a goto depends only on its two states, for as long as the lower one
/// stays on the stack. So making the same goto again within that time repeats for ever.
class ReductionLoops {
public:
    void forget() {
        gotos_.clear();
        popped_.clear();
    }
    void pop(std::uint32_t entry) { popped_.insert(entry); }

    [[nodiscard]] bool repeats(std::uint32_t entry, LrStateId from, LrStateId to) {
        const auto [earlier, is_new] = gotos_.try_emplace(std::uint64_t{from} << 32 | to, entry);
        if (!is_new && !popped_.contains(earlier->second)) return true;
        earlier->second = entry;
        return false;
    }

private:
    std::map<std::uint64_t, std::uint32_t> gotos_;
    std::set<std::uint32_t> popped_;
};

} // namespace

TableTrace lr_trace(const LrAutomaton& automaton, const Word& word, Budget& budget) {
    using Action = TableTrace::Action;
    const ContextFreeGrammar& grammar = automaton.grammar.useful;
    TableTrace trace;
    ReductionLoops loops;
    std::uint32_t top = 0;
    std::uint32_t position = 0;
    Action last = Action::error;

    while (const std::optional<Lookahead> next = lookahead_at(word, position, grammar)) {
        const LrState& state = automaton.states[trace.entries[top].state];
        budget.spend(1 + state.reductions.size());
        const std::vector<LrAction> cell = lr_actions(automaton, state, *next);
        if (cell.size() > 1) last = Action::conflict;
        if (cell.size() != 1) break;

        const auto [kind, target] = cell[0];
        if (kind == LrAction::Kind::accept) {
            last = Action::accept;
            break;
        }
        if (kind == LrAction::Kind::shift) {
            trace.record({top, position++, Action::shift, target});
            top = trace.push(top, Terminal{*next}, target);
            loops.forget();
            continue;
        }
        trace.record({top, position, Action::reduce, target});
        const Production& rule = grammar.rules()[target];
        for (std::size_t left = rule.body.size(); left > 0; --left) {
            loops.pop(top);
            top = trace.entries[top].below;
        }
        const LrStateId from = trace.entries[top].state;
        const LrStateId to = *automaton.states[from].after(rule.head);
        const bool looping = loops.repeats(top, from, to);
        top = trace.push(top, rule.head, to);
        if (looping) {
            last = Action::loop;
            break;
        }
    }
    trace.record({top, position, last});
    return trace;
}

} // namespace derivo
