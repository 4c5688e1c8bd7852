// The textbook Earley chart, with the reason for each item if asked.
#include "calls/parse.hpp"
#include "json/tree_json.hpp"
#include "parse/earley/textbook_chart.hpp"
#include "parse/parse_trees.hpp"

namespace derivo {
namespace {

std::string_view earley_operation_name(EarleyItem::Operation operation) {
    switch (operation) {
        case EarleyItem::Operation::start:
            return "start";
        case EarleyItem::Operation::predict:
            return "predict";
        case EarleyItem::Operation::scan:
            return "scan";
        case EarleyItem::Operation::complete:
            break;
    }
    return "complete";
}

Json item_reason_json(const EarleyItem& item) {
    Json sources = Json::array();
    for (const auto& [set, index] : item.sources) sources.push_back(Json::array({set, index}));
    return {{"operation", earley_operation_name(item.operation)},
            {"sources", std::move(sources)},
            {"inTree", item.in_tree}};
}

} // namespace

Json earley_call(const Field& request, Budget& budget) {
    const bool explain = request["options"]["explain"].boolean_or(false);
    const TreeCount number = tree_number_from(request["options"]["tree"]);
    const auto [grammar, word] = parse_request_from(request, budget);

    TextbookChart chart = textbook_chart(grammar, word, budget);
    if (explain && chart.accepted) {
        if (const auto tree = ParseTrees(grammar, word, budget).tree(number))
            mark_tree(chart, *tree, grammar);
    }

    const GivenRules given(request["grammar"], grammar);
    Json sets = Json::array();
    for (const std::vector<EarleyItem>& set : chart.sets) {
        Json& items = sets.emplace_back(Json::array());
        for (const EarleyItem& item : set) {
            items.push_back(
                {{"rule", given.place_of(item.rule)}, {"dot", item.dot}, {"origin", item.origin}});
            if (explain) items.back()["reason"] = item_reason_json(item);
        }
    }
    return {{"accepted", chart.accepted}, {"sets", std::move(sets)}};
}

} // namespace derivo
