#include "parse/earley/textbook_chart.hpp"

#include "core/parse/random_cases.hpp"

using namespace derivo;
using namespace derivo::testing;

namespace {

bool follows_from_sources(const TextbookChart& chart, ItemPlace place, const ContextFreeGrammar& grammar) {
    using Operation = EarleyItem::Operation;
    const auto at = [&](ItemPlace where) { return chart.sets[where.set][where.index]; };
    const EarleyItem item = at(place);
    const Variable head = grammar.rules()[item.rule].head;
    for (const ItemPlace source : item.sources) {
        if (std::pair(source.set, source.index) >= std::pair(place.set, place.index)) return false;
    }
    if (item.operation == Operation::start)
        return item.sources.empty() && head == grammar.start() && place.set == 0;

    const EarleyItem first = at(item.sources.at(0));
    const Symbol awaited = grammar.rules()[first.rule].body.at(first.dot);
    if (item.operation == Operation::predict) {
        return awaited == head && item.dot == 0 && item.sources[0].set == place.set;
    }
    if (item.rule != first.rule || item.dot != first.dot + 1 || item.origin != first.origin) return false;
    if (item.operation == Operation::scan)
        return awaited.is_terminal() && item.sources[0].set + 1 == place.set;

    const EarleyItem second = at(item.sources.at(1));
    const Production& finished = grammar.rules()[second.rule];
    return awaited == finished.head && second.dot == finished.body.size() &&
           second.origin == item.sources[0].set && item.sources[1].set == place.set;
}

} // namespace

TEST_CASE("parse: Earley's sets are as defined, and each item follows from its sources") {
    for_random_cases(
        2000, 5, [](const ContextFreeGrammar& grammar, const Word& word, const NaiveParts& naive) {
            Budget budget;
            const TextbookChart chart = textbook_chart(grammar, word, budget);
            REQUIRE(chart.accepted == naive.accepted());
            REQUIRE(chart.sets.size() == word.size() + 1);
            std::set<std::array<std::size_t, 4>> items;
            bool sound = true;
            for (std::uint32_t set = 0; set < chart.sets.size(); ++set) {
                for (std::uint32_t index = 0; index < chart.sets[set].size(); ++index) {
                    const EarleyItem& item = chart.sets[set][index];
                    sound = sound && items.insert({set, item.rule, item.dot, item.origin}).second &&
                            follows_from_sources(chart, {set, index}, grammar);
                }
            }
            REQUIRE(sound);
            REQUIRE(items == naive.earley_items());
        });
}
