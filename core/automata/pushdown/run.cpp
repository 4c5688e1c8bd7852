#include "automata/pushdown/run.hpp"

#include <algorithm>
#include <array>
#include <cstdint>
#include <map>
#include <set>
#include <utility>
#include <vector>

#include "automata/pushdown/triples.hpp"
#include "parse/parse_trees.hpp"

namespace derivo::automata {
namespace {

/// Stacks as numbers, sharing their lower parts. Equal stacks have equal numbers, and the empty one is 0.
class SharedStacks {
public:
    using Stack = std::uint32_t;

    Stack pushed(Stack stack, const StackString& symbols) {
        for (auto symbol = symbols.rbegin(); symbol != symbols.rend(); ++symbol) {
            const auto [entry, is_new] =
                numbers_.try_emplace({stack, *symbol}, static_cast<Stack>(cells_.size()));
            if (is_new) cells_.push_back(entry->first);
            stack = entry->second;
        }
        return stack;
    }

    [[nodiscard]] std::optional<Stack> popped(Stack stack, const StackString& symbols) const {
        for (const StackSymbol symbol : symbols) {
            if (stack == 0 || cells_[stack].second != symbol) return std::nullopt;
            stack = cells_[stack].first;
        }
        return stack;
    }

private:
    /// What lies under the top, and the top.
    using Cell = std::pair<Stack, StackSymbol>;
    std::vector<Cell> cells_{Cell{}};
    std::map<Cell, Stack> numbers_;
};

} // namespace

std::optional<Run> accepting_run(const Pda& pda, const Word& word, Budget& budget) {
    constexpr Limit rules{100'000, "automaton-grammar-too-large"_code};
    const TripleGrammar triples = triple_grammar(pda, rules, budget);
    const std::optional<ParseTree> tree = ParseTrees(triples.grammar, word, budget).tree(0);
    if (!tree) return std::nullopt;
    Run run;
    for (const RuleIndex rule : tree->rules) {
        const std::optional<MoveIndex> move = triples.moves[rule];
        if (move && triples.simple.origins[*move]) run.push_back(*triples.simple.origins[*move]);
    }
    return run;
}

Attempt best_attempt(const Pda& pda, const Word& word, Budget& budget) {
    struct Configuration {
        State state;
        std::uint32_t read;
        SharedStacks::Stack stack;
        std::size_t before;
        MoveIndex move;
    };
    Budget search = budget.portion(200'000);
    const std::vector<std::vector<MoveIndex>> leaving = moves_by_state(pda);
    SharedStacks stacks;
    std::vector<Configuration> queue{{pda.start, 0, stacks.pushed(0, {pda.bottom}), 0, 0}};
    std::set<std::array<std::uint32_t, 3>> seen{{pda.start, 0, queue[0].stack}};

    Attempt attempt;
    for (std::size_t head = 0; head < queue.size() && attempt.is_furthest; ++head) {
        const Configuration now = queue[head];
        for (const MoveIndex index : leaving[now.state]) {
            const Pda::Move& move = pda.moves[index];
            attempt.is_furthest = search.try_spend(1 + move.pop.size() + move.push.size());
            if (!attempt.is_furthest) break;
            if (move.read && (now.read == word.size() || word[now.read] != *move.read)) continue;
            const std::optional<SharedStacks::Stack> rest = stacks.popped(now.stack, move.pop);
            if (!rest) continue;
            const Configuration next{move.to, now.read + (move.read ? 1 : 0), stacks.pushed(*rest, move.push),
                                     head, index};
            if (seen.insert({next.state, next.read, next.stack}).second) queue.push_back(next);
        }
    }

    // Of those that read most, the longest run; but the shortest if they may go on for ever.
    std::size_t best = 0;
    for (std::size_t place = 0; place < queue.size(); ++place) {
        if (queue[place].read + (attempt.is_furthest ? 1 : 0) > queue[best].read) best = place;
    }
    for (; best != 0; best = queue[best].before) attempt.run.push_back(queue[best].move);
    std::reverse(attempt.run.begin(), attempt.run.end());
    return attempt;
}

} // namespace derivo::automata
