#include "parse/search/sentential.hpp"

#include <string>
#include <utility>

#include "parse/parse_trees.hpp"

namespace derivo {

Search find_derivation(const Grammar& grammar, const Form& from, const Form& target,
                       const SearchOptions& options, Budget& budget) {
    if (!has_only_context_free_rules(grammar)) return search(grammar, from, target, options, budget);

    // No symbol's name begins with this byte, which is not UTF-8.
    const std::string mark = "\xFF";
    Vocabulary vocabulary = grammar.vocabulary();
    std::vector<Production> rules = as_context_free(grammar).rules();
    const Variable root = vocabulary.add_variable(mark);
    rules.push_back({root, from});
    Word word;
    for (const Symbol symbol : target) {
        word.push_back(symbol.is_terminal() ? symbol.terminal()
                                            : vocabulary.add_terminal(mark + vocabulary.name(symbol)));
        if (symbol.is_variable()) rules.push_back({symbol.variable(), {word.back()}});
    }
    const ContextFreeGrammar extended(std::move(vocabulary), root, std::move(rules));
    const std::optional<ParseTree> tree = ParseTrees(extended, word, budget).tree(0);

    Search result{.found = tree.has_value(), .bounded = true};
    if (!tree) return result;
    // In preorder, all that lies to the left of a node is finished when its turn comes.
    for (const TreeNode& node : nodes_of(*tree, extended)) {
        if (node.rule && *node.rule < grammar.rules().size()) result.steps.push_back({*node.rule, node.from});
    }
    return result;
}

} // namespace derivo
