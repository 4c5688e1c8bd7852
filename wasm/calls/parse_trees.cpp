// The number of a word's trees, and a page of them.
#include "calls/parse.hpp"
#include "json/kept_trees.hpp"
#include "json/tree_json.hpp"

namespace derivo {

Json trees_call(const Field& request, Budget& budget) {
    constexpr Limit trees_at_once{10'000, "too-many-trees"_code};
    const TreeCount offset = tree_number_from(request["options"]["offset"]);
    const std::uint64_t most = request["options"]["limit"].natural_or(10);
    const Subject subject = subject_from(request, budget);
    const ContextFreeGrammar& grammar = subject.grammar();

    Json result;
    with_trees_of(subject, budget, [&](ParseTrees& trees) {
        const std::optional<TreeCount> count = trees.count();
        result["count"] = count ? count->str() : "infinite";
        if (!count) result["cycle"] = GivenRules(request["grammar"], grammar).places_json(trees.cycle());

        NameWriter name(grammar.vocabulary());
        Json& page = result["trees"] = Json::array();
        while (page.size() < most) {
            const std::optional<ParseTree> tree = trees.tree(offset + page.size());
            if (!tree) break;
            page.push_back(tree_json(*tree, grammar, name));
            trees_at_once.check(page.size());
        }
    });
    return result;
}

} // namespace derivo
