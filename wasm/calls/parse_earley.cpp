// The textbook Earley chart, with the reason for each item if asked: whole, or some items at a time.
#include <algorithm>

#include "calls/parse.hpp"
#include "json/kept_trees.hpp"
#include "json/tree_json.hpp"
#include "parse/earley/textbook_chart.hpp"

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

/// With a tree's number, the items of that tree are marked.
const TextbookChart& kept_chart(const Subject& subject, const std::optional<TreeCount>& marked,
                                Budget& budget) {
    static Latest<std::pair<Subject, std::optional<TreeCount>>, TextbookChart> latest;
    return latest.of({subject, marked}, [&] {
        auto chart = std::make_unique<TextbookChart>(textbook_chart(subject.grammar(), subject.word, budget));
        if (!marked || !chart->accepted) return chart;
        with_trees_of(subject, budget, [&](ParseTrees& trees) {
            if (const auto tree = trees.tree(*marked)) mark_tree(*chart, *tree, subject.grammar());
        });
        return chart;
    });
}

Json earley_item_json(const EarleyItem& item, const GivenRules& given) {
    Json json;
    json["rule"] = given.place_of(item.rule);
    json["dot"] = item.dot;
    json["origin"] = item.origin;
    return json;
}

Json explained_item_json(const EarleyItem& item, const GivenRules& given) {
    Json json = earley_item_json(item, given);
    Json& reason = json["reason"];
    reason["operation"] = earley_operation_name(item.operation);
    reason["inTree"] = item.in_tree;
    Json& sources = reason["sources"] = Json::array();
    for (const auto& [set, index] : item.sources) sources.push_back(Json::array({set, index}));
    return json;
}

} // namespace

Json earley_call(const Field& request, Budget& budget) {
    const bool explain = request["options"]["explain"].boolean_or(false);
    const TreeCount number = tree_number_from(request["options"]["tree"]);
    const Subject subject = subject_from(request, budget);
    const TextbookChart& chart = kept_chart(subject, explain ? std::optional(number) : std::nullopt, budget);

    const GivenRules given(request["grammar"], subject.grammar());
    Json result{{"accepted", chart.accepted}};
    Json& sets = result["sets"] = Json::array();
    for (const std::vector<EarleyItem>& set : chart.sets) {
        Json& items = sets.emplace_back(Json::array());
        for (const EarleyItem& item : set) {
            items.push_back(explain ? explained_item_json(item, given) : earley_item_json(item, given));
        }
    }
    return result;
}

Json earley_sizes_call(const Field& request, Budget& budget) {
    constexpr Limit longest_charted{50'000, "word-too-long-for-chart"_code};
    const TreeCount number = tree_number_from(request["options"]["tree"]);
    const Subject subject = subject_from(request, budget);
    longest_charted.check(subject.word.size());
    const TextbookChart& chart = kept_chart(subject, number, budget);

    Json result{{"accepted", chart.accepted}};
    Json& sizes = result["sizes"] = Json::array();
    for (const std::vector<EarleyItem>& set : chart.sets) sizes.push_back(set.size());
    return result;
}

Json earley_items_call(const Field& request, Budget& budget) {
    const TreeCount number = tree_number_from(request["options"]["tree"]);
    const Subject subject = subject_from(request, budget);
    const auto& sets = kept_chart(subject, number, budget).sets;

    const GivenRules given(request["grammar"], subject.grammar());
    Json stretches = Json::array();
    std::size_t listed = 0;
    for (const Field& stretch : request["stretches"].elements()) {
        const std::uint64_t set = stretch["set"].natural();
        const std::uint64_t offset = stretch["offset"].natural_or(0);
        const std::uint64_t most = stretch["limit"].natural_or(limits::shown_items.most);
        if (set >= sets.size()) throw Refusal::invalid("no-such-set"_code, {std::to_string(set)});

        Json& items = stretches.emplace_back(Json::array());
        for (std::uint64_t index = offset; index < sets[set].size() && items.size() < most; ++index) {
            limits::shown_items.check(++listed);
            const EarleyItem& item = sets[set][index];
            Json& cited = items.emplace_back(explained_item_json(item, given))["cited"] = Json::array();
            for (const ItemPlace source : item.sources) {
                cited.push_back(earley_item_json(sets[source.set][source.index], given));
            }
        }
    }
    return stretches;
}

} // namespace derivo
