// The search is hopeful: each claim leans on its first step that has not failed, and when a claim runs out of
// steps, those that lean on it move on. What stands when nothing is left to look at is a proof.
#include "language/compare/induction.hpp"

#include <algorithm>
#include <array>
#include <unordered_map>
#include <utility>

#include "language/compare/proof_steps.hpp"
#include "language/words/attempt.hpp"

namespace derivo {
namespace {

using Kind = ProofSteps::Kind;
/// The order in which the kinds of step are tried.
using Strategy = std::array<Kind, 3>;

class InductionSearch {
public:
    InductionSearch(ProofSteps& steps, Strategy strategy, std::size_t longest_form, Budget& budget)
        : steps_(steps), strategy_(strategy), longest_form_(longest_form), budget_(budget) {}

    bool proves(const Claim& claim) {
        for (agenda_ = {goal_for(claim)}; !agenda_.empty() && !goals_[0].failed;) {
            const GoalId id = agenda_.back();
            agenda_.pop_back();
            if (!goals_[id].standing && !goals_[id].failed && is_needed(id)) advance(id);
        }
        return !goals_[0].failed;
    }

    /// Whether a step was passed over for the length of its forms.
    [[nodiscard]] bool was_cramped() const { return cramped_; }

private:
    using GoalId = std::uint32_t;

    struct Premise {
        GoalId goal;
        bool shorter;
    };

    struct Goal {
        Claim claim;
        /// It leans on `premises`, none of which has failed.
        bool standing = false;
        bool failed = false;
        std::vector<Premise> premises;
        std::vector<ProofStep> untried;
        std::size_t next_kind = 0;
        /// The goals that have ever leant on it.
        std::vector<GoalId> users;
        std::uint32_t last_visit = 0;
    };

    GoalId goal_for(const Claim& claim) {
        budget_.spend(60);
        const auto [entry, is_new] =
            numbers_.try_emplace(claim.form + static_cast<char32_t>(claim.within), goals_.size());
        if (is_new) goals_.push_back({claim});
        return entry->second;
    }

    [[nodiscard]] bool leans_on(GoalId user, GoalId id) const {
        const std::vector<Premise>& premises = goals_[user].premises;
        return std::any_of(premises.begin(), premises.end(),
                           [&](Premise premise) { return premise.goal == id; });
    }

    [[nodiscard]] bool is_needed(GoalId id) const {
        const std::vector<GoalId>& users = goals_[id].users;
        return id == 0 ||
               std::any_of(users.begin(), users.end(), [&](GoalId user) { return leans_on(user, id); });
    }

    /// Whether the premises lead back to the goal without passing to a shorter word.
    bool begs_the_question(GoalId id, std::vector<Premise> pending) {
        ++visits_;
        while (!pending.empty()) {
            const Premise premise = pending.back();
            pending.pop_back();
            budget_.spend(2);
            Goal& goal = goals_[premise.goal];
            if (premise.shorter || std::exchange(goal.last_visit, visits_) == visits_) continue;
            if (premise.goal == id) return true;
            pending.insert(pending.end(), goal.premises.begin(), goal.premises.end());
        }
        return false;
    }

    bool lean_on(const ProofStep& step, GoalId id) {
        budget_.spend(60 * step.size());
        const auto too_long = [&](const Claim& claim) { return claim.form.size() > longest_form_; };
        if (std::any_of(step.begin(), step.end(), too_long)) {
            cramped_ = true;
            return false;
        }
        std::vector<Premise> premises;
        for (const Claim& claim : step) {
            premises.push_back({goal_for(claim), claim.shorter});
            if (goals_[premises.back().goal].failed) return false;
        }
        if (begs_the_question(id, premises)) return false;
        for (const Premise premise : premises) {
            goals_[premise.goal].users.push_back(id);
            agenda_.push_back(premise.goal);
        }
        goals_[id].premises = std::move(premises);
        goals_[id].standing = true;
        return true;
    }

    void advance(GoalId id) {
        while (!goals_[id].untried.empty() || goals_[id].next_kind < strategy_.size()) {
            Goal& goal = goals_[id];
            if (goal.untried.empty()) {
                goal.untried =
                    steps_.of_kind(strategy_[goal.next_kind++], goal.claim.form, goal.claim.within);
                std::reverse(goal.untried.begin(), goal.untried.end());
                continue;
            }
            const ProofStep step = std::move(goal.untried.back());
            goal.untried.pop_back();
            if (lean_on(step, id)) return;
        }
        goals_[id].failed = true;
        for (const GoalId user : goals_[id].users) {
            if (!leans_on(user, id)) continue;
            goals_[user].standing = false;
            goals_[user].premises.clear();
            agenda_.push_back(user);
        }
    }

    ProofSteps& steps_;
    Strategy strategy_;
    std::size_t longest_form_;
    Budget& budget_;
    std::vector<Goal> goals_;
    std::unordered_map<NodeForm, GoalId> numbers_;
    std::vector<GoalId> agenda_;
    std::uint32_t visits_ = 0;
    bool cramped_ = false;
};

bool has_inductive_proof(ProofGrammar grammar, Strategy strategy, Budget& budget) {
    constexpr std::uint64_t longest_sample = 60;
    const auto given = static_cast<NodeId>(grammar.nodes.size());
    const auto too_long = [](const BinaryNode& node) { return node.shortest > longest_sample; };
    if (given > FormTester::most_nodes) return false;

    std::vector<std::vector<std::vector<Quotient>>> quotients;
    for (const WordEnd end : {WordEnd::front, WordEnd::back}) {
        const std::size_t before = grammar.nodes.size();
        quotients.push_back(add_quotients(grammar, given, end, budget));
        if (grammar.nodes.size() <= FormTester::most_nodes) continue;
        grammar.nodes.resize(before);
        quotients.pop_back();
        break;
    }
    measure_shortest(grammar.nodes, budget);
    if (std::any_of(grammar.nodes.begin(), grammar.nodes.end(), too_long)) return false;

    ProofSteps steps(grammar, quotients, budget);
    const Claim claim{grammar.spelled(grammar.first_start), grammar.second_start};
    for (std::size_t longest_form = 3;; ++longest_form) {
        InductionSearch search(steps, strategy, longest_form, budget);
        if (search.proves(claim)) return true;
        if (!search.was_cramped()) return false;
    }
}

} // namespace

bool is_within_by_induction(const BinaryGrammar& first, const BinaryGrammar& second, Budget& budget) {
    if (first.empty_trees > 0 && second.empty_trees == 0) return false;
    if (!first.start || !second.start) return !first.start;

    // A proof is found soon or not at all, so several short searches do better than one long one.
    // Claims about the second grammar alone are quicker to search, and usually enough.
    ProofGrammar grammar(first, second);
    const std::uint64_t share = (budget.total() - std::min(budget.spent(), budget.total())) / 4;
    for (const NodeId targets_from : {grammar.second_from, static_cast<NodeId>(grammar.letters)}) {
        grammar.targets_from = targets_from;
        for (const Strategy strategy : {Strategy{Kind::split, Kind::generalise, Kind::unfold},
                                        Strategy{Kind::split, Kind::unfold, Kind::generalise}}) {
            Budget allowed = budget.portion(share);
            if (within_limits([&] { return has_inductive_proof(grammar, strategy, allowed); })) return true;
            budget.spend(std::min(allowed.spent(), share));
        }
    }
    return false;
}

} // namespace derivo
