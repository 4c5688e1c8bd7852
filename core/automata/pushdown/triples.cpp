#include "automata/pushdown/triples.hpp"

#include <algorithm>
#include <boost/unordered/unordered_flat_set.hpp>
#include <map>
#include <utility>

#include "automata/pushdown/exits.hpp"
#include "grammar/limits.hpp"
#include "transform/fresh_names.hpp"

namespace derivo::automata {
namespace {

class TripleBuilder {
public:
    TripleBuilder(SimplePda simple, std::uint64_t most_rules, Budget& budget)
        : simple_(std::move(simple)),
          most_rules_(most_rules),
          budget_(budget),
          exits_(simple_.pda, budget),
          vocabulary_(simple_.pda.alphabet) {}

    /// Absent if there are too many rules.
    std::optional<TripleGrammar> build() && {
        const Pda& pda = simple_.pda;
        const Variable start =
            vocabulary_.add_variable(vocabulary_.find("S") ? names_.next(vocabulary_) : "S");
        triples_.emplace_back();
        for (const State end : exits_.of(pda.start, pda.bottom)) {
            add({start, {variable_of({pda.start, pda.bottom, end})}}, std::nullopt);
        }

        const std::vector<std::vector<MoveIndex>> leaving = moves_by_state(pda);
        for (Variable head{1}; head.index < triples_.size(); ++head.index) {
            const Triple triple = *triples_[head.index];
            budget_.spend(leaving[triple.from].size());
            for (const MoveIndex move : leaving[triple.from]) {
                if (pda.moves[move].pop[0] == triple.top && !add_rules(head, move, triple.to))
                    return std::nullopt;
            }
        }
        if (rules_.size() > most_rules_) return std::nullopt;
        return TripleGrammar{std::move(simple_),
                             {std::move(vocabulary_), start, std::move(rules_)},
                             std::move(triples_),
                             std::move(moves_)};
    }

private:
    /// Chooses the states from the last to the first, and only among those that the move can lead to, so that
    /// every choice ends in a rule. False once there are too many.
    bool add_rules(Variable head, MoveIndex index, State end) {
        const Pda::Move& move = simple_.pda.moves[index];
        const std::vector<StateSet> layers = exits_.along(move, budget_);
        const auto has = [](const StateSet& set, State state) {
            return std::binary_search(set.begin(), set.end(), state);
        };
        if (!has(layers.back(), end)) return true;

        std::vector<std::vector<State>> paths(1, std::vector<State>(layers.size(), end));
        for (std::size_t i = move.push.size(); i-- > 0;) {
            for (std::vector<State>& path : std::exchange(paths, {})) {
                for (const State state : layers[i]) {
                    budget_.spend(50 + path.size());
                    if (!has(exits_.of(state, move.push[i]), path[i + 1])) continue;
                    path[i] = state;
                    paths.push_back(path);
                }
                if (rules_.size() + paths.size() > most_rules_ ||
                    size_ + paths.size() * (layers.size() + 1) > limits::grammar_size.most) {
                    return false;
                }
            }
        }

        for (const std::vector<State>& path : paths) {
            Form body;
            if (move.read) body.emplace_back(*move.read);
            for (std::size_t i = 0; i < move.push.size(); ++i) {
                body.emplace_back(variable_of({path[i], move.push[i], path[i + 1]}));
            }
            add({head, std::move(body)}, index);
        }
        return true;
    }

    void add(Production rule, std::optional<MoveIndex> move) {
        if (rule.body == Form{rule.head} || !made_.insert(rule).second) return;
        size_ += rule.body.size() + 1;
        rules_.push_back(std::move(rule));
        moves_.push_back(move);
    }

    Variable variable_of(const Triple& triple) {
        const auto [entry, is_new] = variables_.try_emplace(triple);
        if (is_new) {
            entry->second = vocabulary_.add_variable(names_.next(vocabulary_));
            triples_.emplace_back(triple);
        }
        return entry->second;
    }

    SimplePda simple_;
    std::uint64_t most_rules_;
    Budget& budget_;
    Exits exits_;
    Vocabulary vocabulary_;
    FreshNames names_;
    std::map<Triple, Variable> variables_;
    std::vector<std::optional<Triple>> triples_;
    std::vector<Production> rules_;
    std::vector<std::optional<MoveIndex>> moves_;
    boost::unordered_flat_set<Production> made_;
    std::uint64_t size_ = 0;
};

} // namespace

TripleGrammar triple_grammar(const Pda& pda, const Limit& rules, Budget& budget) {
    // Far less than usual: an automaton that needs more all but surely has too many rules.
    Budget work = budget.portion(400'000'000);
    for (const Pushes pushes : {Pushes::whole, Pushes::split}) {
        std::optional<TripleGrammar> made =
            TripleBuilder(simple_form(pda, pushes, work), rules.most, work).build();
        if (made) return std::move(*made);
    }
    throw Refusal::limit(rules.reason, rules.most);
}

} // namespace derivo::automata
