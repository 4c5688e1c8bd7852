// The number of a word's trees, and a page of them.
#include "parse/parse_trees.hpp"

#include "calls/parse.hpp"
#include "json/tree_json.hpp"

namespace derivo {

Json trees_call(const Field& request, Budget& budget) {
    constexpr Limit trees_at_once{10'000, "too-many-trees"_code};
    const TreeCount offset = tree_number_from(request["options"]["offset"]);
    const std::uint64_t most = request["options"]["limit"].natural_or(10);
    const auto [grammar, word] = parse_request_from(request, budget);

    ParseTrees trees(grammar, word, budget);
    const std::optional<TreeCount> count = trees.count();
    NameWriter name(grammar.vocabulary());
    Json page = Json::array();
    while (page.size() < most) {
        const std::optional<ParseTree> tree = trees.tree(offset + page.size());
        if (!tree) break;
        page.push_back(tree_json(*tree, grammar, name));
        trees_at_once.check(page.size());
    }

    Json result{{"count", count ? count->str() : "infinite"}, {"trees", std::move(page)}};
    if (!count) result["cycle"] = GivenRules(request["grammar"], grammar).places_json(trees.cycle());
    return result;
}

} // namespace derivo
