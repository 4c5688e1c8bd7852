#include "parse/earley/chart.hpp"

#include <boost/unordered/unordered_flat_set.hpp>
#include <utility>

namespace derivo {
namespace {

class ChartBuilder {
public:
    ChartBuilder(const DottedGrammar& grammar, const Word& word, Keep keep)
        : grammar_(grammar),
          word_(word),
          keep_(keep),
          latest_goal_(grammar.variable_count(), never),
          expected_at_(grammar.terminal_count(), never) {}

    Chart build(Budget& budget) && {
        predict(grammar_.start());
        while (true) {
            close_set();
            budget.spend(std::exchange(work_, 0));
            budget.report_progress(position_, word_.size() + 1);
            if (scanned_.empty()) break;
            link_leo_chains();
            begin_next_set();
        }
        if (position_ < word_.size() || !is_complete(root_goal)) chart_.rejection = rejection();
        return std::move(chart_);
    }

private:
    static constexpr std::uint32_t never = std::numeric_limits<std::uint32_t>::max();
    /// In units of the budget, which are about one OR of CYK.
    static constexpr std::uint64_t work_of_item = 4;

    void close_set() {
        while (!agenda_.empty() || !reached_.empty()) {
            if (agenda_.empty()) {
                const GoalId goal = reached_.back();
                reached_.pop_back();
                complete(goal);
            } else {
                const Item item = agenda_.back();
                agenda_.pop_back();
                wait(item);
            }
        }
    }

    /// Puts an item in the current set.
    void add(Item item) {
        work_ += work_of_item;
        const DottedRule& rule = grammar_[item.dotted];
        if (rule.finished) {
            if (mark_complete(item.goal)) reached_.push_back(item.goal);
        } else if (rule.next.is_terminal()) {
            scan(item, rule);
        } else if (is_new(item, rule)) {
            agenda_.push_back(item);
        }
    }

    bool is_new(Item item, const DottedRule& rule) {
        return !rule.may_repeat || seen_.insert(std::uint64_t{item.dotted} << 32 | item.goal).second;
    }

    void scan(Item item, const DottedRule& rule) {
        const Terminal terminal = rule.next.terminal();
        expected_at_[terminal] = position_;
        if (position_ < word_.size() && word_[position_] == terminal && is_new(item, rule)) {
            scanned_.push_back({item.dotted + 1, item.goal});
        }
    }

    /// Precondition: the dot is before a variable.
    void wait(Item item) {
        const Variable variable = grammar_[item.dotted].next.variable();
        const GoalId awaited = predict(variable);
        Goal& goal = chart_.goals[awaited];
        chart_.waiters.push_back({item, goal.first_waiter});
        goal.first_waiter = static_cast<std::uint32_t>(chart_.waiters.size() - 1);
        limits::chart_entries.check(chart_.goals.size() + chart_.waiters.size() + chart_.completions.size());
        if (grammar_.nullable(variable)) add({item.dotted + 1, item.goal});
    }

    /// The variable's goal at this position, opened if it is new.
    GoalId predict(Variable variable) {
        GoalId& goal = latest_goal_[variable];
        if (goal != never && goal >= first_goal_of_set_) return goal;
        goal = static_cast<GoalId>(chart_.goals.size());
        chart_.goals.push_back({variable, position_, Waiter::none, goal});
        completed_at_.push_back(never);
        // Its waiting items step over it by themselves, so it is never put in `reached_` here.
        if (grammar_.nullable(variable)) mark_complete(goal);
        for (const auto& alternative : grammar_.rules_of(variable)) add({alternative.first, goal});
        return goal;
    }

    void complete(GoalId reached) {
        const GoalId top = chart_.goals[reached].top;
        if (top != reached && !mark_complete(top)) return;
        // This is the cubic loop, and nearly all of its turns finish a goal that is complete already.
        // `add` makes no goal and no waiter, so these arrays stay where they are.
        const Waiter* const waiters = chart_.waiters.data();
        const std::uint32_t* const completed_at = completed_at_.data();
        const DottedRule* const rules = &grammar_[0];
        const std::uint32_t position = position_;
        std::uint32_t repeats = 0;
        for (std::uint32_t link = chart_.goals[top].first_waiter; link != Waiter::none;
             link = waiters[link].next) {
            const auto [dotted, goal] = waiters[link].item;
            if (rules[dotted + 1].finished && completed_at[goal] == position) {
                ++repeats;
            } else {
                add({dotted + 1, goal});
            }
        }
        work_ += repeats * work_of_item;
    }

    [[nodiscard]] bool is_complete(GoalId goal) const { return completed_at_[goal] == position_; }

    /// False if it was marked already.
    bool mark_complete(GoalId goal) {
        if (is_complete(goal)) return false;
        completed_at_[goal] = position_;
        if (keep_ == Keep::completions) {
            chart_.completions.push_back({goal, position_});
            limits::chart_entries.check(chart_.completions.size());
        }
        return true;
    }

    /// A goal's only waiting item is the one that opened it, so that item's own goal is linked already.
    /// The root stays out of chains, since the verdict waits for it too.
    void link_leo_chains() {
        for (GoalId id = first_goal_of_set_; id < chart_.goals.size(); ++id) {
            if (id == root_goal) continue;
            Goal& goal = chart_.goals[id];
            const Waiter& waiter = chart_.waiters[goal.first_waiter];
            if (waiter.next == Waiter::none && grammar_[waiter.item.dotted + 1].finished) {
                goal.top = chart_.goals[waiter.item.goal].top;
            }
        }
    }

    void begin_next_set() {
        ++position_;
        first_goal_of_set_ = static_cast<GoalId>(chart_.goals.size());
        if (!seen_.empty()) seen_.clear();
        arriving_.swap(scanned_);
        scanned_.clear();
        for (const Item item : arriving_) add(item);
    }

    [[nodiscard]] Rejection rejection() const {
        Rejection found{position_, {}, is_complete(root_goal), grammar_.rules_of(grammar_.start()).empty()};
        for (Terminal terminal; terminal.index < expected_at_.size(); ++terminal.index) {
            if (expected_at_[terminal] == position_) found.expected.push_back(terminal);
        }
        return found;
    }

    const DottedGrammar& grammar_;
    const Word& word_;
    Keep keep_;
    Chart chart_;
    std::uint64_t work_ = 0;

    std::uint32_t position_ = 0;
    GoalId first_goal_of_set_ = 0;
    /// Items yet to wait for their variable, and goals yet to wake their items.
    std::vector<Item> agenda_;
    std::vector<GoalId> reached_;
    /// Items that scanning brought to this set, and those it sends to the next.
    std::vector<Item> arriving_;
    std::vector<Item> scanned_;
    boost::unordered_flat_set<std::uint64_t> seen_;

    // Stamped with goals or positions, so that nothing has to be cleared between sets.
    ByVariable<GoalId> latest_goal_;
    ByTerminal<std::uint32_t> expected_at_;
    std::vector<std::uint32_t> completed_at_;
};

} // namespace

Chart earley_chart(const DottedGrammar& grammar, const Word& word, Keep keep, Budget& budget) {
    return ChartBuilder(grammar, word, keep).build(budget);
}

} // namespace derivo
