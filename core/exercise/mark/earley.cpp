#include "exercise/mark/earley.hpp"

#include <algorithm>
#include <cstddef>
#include <optional>

#include "parse/earley/textbook_chart.hpp"

namespace derivo::exercise {
namespace {

WrittenSets items_of(const TextbookChart& chart) {
    WrittenSets sets;
    for (const std::vector<EarleyItem>& set : chart.sets) {
        sets.emplace_back();
        for (const EarleyItem& item : set) sets.back().push_back({item.rule, item.dot, item.origin});
    }
    return sets;
}

bool has_item(const std::vector<WrittenItem>& set, WrittenItem item) {
    return std::find(set.begin(), set.end(), item) != set.end();
}

struct ChartMarker {
    const ContextFreeGrammar& grammar;
    const Word& word;
    const WrittenSets& answer;
    Budget& budget;
    TextbookChart chart = textbook_chart(grammar, word, budget);
    WrittenSets truth = items_of(chart);

    [[nodiscard]] const Form& body_of(WrittenItem item) const { return grammar.rules()[item.rule].body; }

    /// Whether one operation makes the item from the student's other items.
    [[nodiscard]] bool follows(WrittenItem item, std::size_t set) const {
        const Symbol head = grammar.rules()[item.rule].head;
        const WrittenItem before{item.rule, item.dot - 1, item.origin};
        if (item.dot == 0 && item.origin != set) return false;
        if (item.dot == 0 && set == 0 && head == grammar.start()) return true;
        if (item.dot > 0 && body_of(item)[before.dot].is_terminal())
            return set > 0 && body_of(item)[before.dot] == word[set - 1] && has_item(answer[set - 1], before);

        return std::any_of(answer[set].begin(), answer[set].end(), [&](WrittenItem other) {
            const bool finished = other.dot == body_of(other).size();
            if (other == item) return false;
            if (item.dot == 0) return !finished && body_of(other)[other.dot] == head;
            return finished && body_of(item)[before.dot] == grammar.rules()[other.rule].head &&
                   other.origin <= set && has_item(answer[other.origin], before);
        });
    }

    /// The numbers are the item's dot, origin and set.
    [[nodiscard]] Remark about(Code code, WrittenItem item, std::size_t set) const {
        return {code, {set}, {}, {}, named_rule(grammar, item.rule), {item.dot, item.origin, set}};
    }

    [[nodiscard]] Feedback extra(std::size_t set, std::size_t index) const {
        const WrittenItem item = answer[set][index];
        const Symbol passed =
            item.dot == 0 ? Symbol(grammar.rules()[item.rule].head) : body_of(item)[item.dot - 1];
        const bool misplaced = std::any_of(truth[set].begin(), truth[set].end(), [&](WrittenItem right) {
            return right.rule == item.rule && right.dot == item.dot && !has_item(answer[set], right);
        });
        Code why = passed.is_terminal() ? "item-not-scanned"_code : "item-not-completed"_code;
        if (item.dot == 0) why = "item-not-predicted"_code;
        if (misplaced || (item.dot == 0 && item.origin != set)) why = "item-origin"_code;

        Feedback fault{about("item-extra"_code, item, set), {}, follows(item, set)};
        fault.remark.at.push_back(index);
        if (!fault.consequent) fault.hints = {{why, {set}, {grammar.vocabulary().name(passed)}}};
        return fault;
    }

    [[nodiscard]] Feedback missing(std::size_t set, std::size_t index) const {
        const EarleyItem& item = chart.sets[set][index];
        Remark how{"item-start"_code, {set}};
        if (!item.sources.empty()) {
            Code operation = "item-complete"_code;
            if (item.operation == EarleyItem::Operation::predict) operation = "item-predict"_code;
            if (item.operation == EarleyItem::Operation::scan) operation = "item-scan"_code;
            const ItemPlace source = item.sources.back();
            how = about(operation, truth[source.set][source.index], source.set);
        }
        return {{answer[set].empty() ? "item-set-blank"_code : "item-missing"_code, {set}},
                {how, about("item-answer"_code, truth[set][index], set)},
                !follows(truth[set][index], set)};
    }

    [[nodiscard]] bool is_last_prediction(WrittenItem item, std::size_t set) const {
        return set > 0 && set == word.size() && item.origin == set && item.dot < body_of(item).size();
    }

    [[nodiscard]] Mark mark() const {
        const bool predicts_last =
            std::any_of(answer.back().begin(), answer.back().end(),
                        [&](WrittenItem item) { return is_last_prediction(item, word.size()); });
        std::size_t written = answer.size();
        while (written > 0 && answer[written - 1].empty()) --written;

        std::vector<Feedback> faults;
        bool excused = false;
        for (std::size_t set = 0; set < answer.size() && set <= written; ++set) {
            for (std::size_t index = 0; index < answer[set].size(); ++index) {
                budget.spend(answer[set].size() + truth[set].size());
                if (!has_item(truth[set], answer[set][index])) faults.push_back(extra(set, index));
            }
            // One remark for all that a set lacks: on an item that the student could have made, if any.
            std::optional<Feedback> lack;
            for (std::size_t index = 0; index < truth[set].size() && (!lack || lack->consequent); ++index) {
                if (has_item(answer[set], truth[set][index])) continue;
                if (!predicts_last && is_last_prediction(truth[set][index], set)) {
                    excused = true;
                } else if (Feedback fault = missing(set, index); !lack || !fault.consequent) {
                    lack = fault;
                }
            }
            if (lack) faults.push_back(*lack);
        }
        Mark result = mark_of(faults);
        if (faults.empty() && excused) result.feedback.push_back({{"items-unpredicted"_code}});
        return result;
    }
};

} // namespace

Mark mark_earley(const ContextFreeGrammar& grammar, const Word& word, const WrittenSets& answer,
                 Budget& budget) {
    return ChartMarker{grammar, word, answer, budget}.mark();
}

WrittenSets solve_earley(const ContextFreeGrammar& grammar, const Word& word, Budget& budget) {
    return items_of(textbook_chart(grammar, word, budget));
}

} // namespace derivo::exercise
