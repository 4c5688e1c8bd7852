#include "language/ambiguity/ambiguity.hpp"

#include <utility>

#include "language/words/attempt.hpp"
#include "language/words/word_table.hpp"
#include "parse/parse_trees.hpp"
#include "parse/predictive.hpp"

namespace derivo {

Ambiguity ambiguity(const ContextFreeGrammar& grammar, const SearchDepth& depth, Budget& budget) {
    WordTable table(binary_grammar(grammar, budget));
    const std::optional<std::uint64_t> longest = table.grammar().longest;
    std::uint64_t length = table.grammar().shortest().value_or(0);
    LengthBudgets budgets(depth, grammar.terminals().size(), length, longest.value_or(0), budget);

    Ambiguity result;
    const auto settled_by_search = [&](bool early_only) {
        for (; budgets.allows(length) && (!early_only || budgets.is_early(length)); ++length) {
            if ((longest && length > *longest) || !table.reach(length, budgets.at(length))) break;
            result.witness = table.ambiguous_word(length);
            if (result.witness) break;
        }
        if (longest && length > *longest) result.proof = UnambiguityProof::finite;
        return result.witness || result.proof;
    };
    if (!settled_by_search(true)) {
        Budget for_tables = budget.portion(50'000'000 * depth.effort);
        const Determinism found = determinism(grammar, for_tables);
        if (found == Determinism::ll1) result.proof = UnambiguityProof::ll1;
        if (found == Determinism::lr1) result.proof = UnambiguityProof::lr1;
        if (!result.proof) settled_by_search(false);
    }
    result.checked_up_to = static_cast<std::int64_t>(length) - 1;
    return result;
}

std::vector<ParseTree> first_trees(const ContextFreeGrammar& grammar, const Word& word, std::size_t most,
                                   Budget& budget) {
    return within_limits([&] {
        ParseTrees forest(grammar, word, budget);
        std::vector<ParseTree> trees;
        while (trees.size() < most) {
            std::optional<ParseTree> tree = forest.tree(trees.size());
            if (!tree) break;
            trees.push_back(std::move(*tree));
        }
        return trees;
    });
}

} // namespace derivo
