#include "language/compare/compare.hpp"

#include <algorithm>
#include <functional>
#include <string>
#include <utility>

#include "language/compare/hunt.hpp"

namespace derivo {
namespace {

std::vector<Hunt> hunts_for(Question question, Side& first, Side& second, Comparison& result) {
    std::vector<Hunt> hunts;
    if (question == Question::equal || question == Question::first_within_second) {
        hunts.push_back({first, second, false, result.only_first.emplace()});
    }
    if (question == Question::equal || question == Question::second_within_first) {
        hunts.push_back({second, first, false, result.only_second.emplace()});
    }
    if (question == Question::disjoint) hunts.push_back({first, second, true, result.shared.emplace()});
    return hunts;
}

/// Precondition: the shorter words have been checked.
void check_length(const Hunt& hunt, const WordSet& from, const WordSet& other, std::uint64_t length) {
    hunt.finding.word = hunt.shared ? from.first_shared(other) : from.first_outside(other);
    if (hunt.finding.word) return;
    hunt.finding.checked_up_to = static_cast<std::int64_t>(length);
    const auto exhausted = [&](const Side& side) {
        return side.greatest_length().value_or(no_word) <= length;
    };
    if (exhausted(hunt.from) || (hunt.shared && exhausted(hunt.other))) hunt.finding.proof = Proof::finite;
}

void sum_up(const std::vector<Hunt>& hunts, Comparison& result) {
    result.checked_up_to = hunts[0].finding.checked_up_to;
    bool all_proved = true;
    for (const Hunt& hunt : hunts) {
        const Finding& finding = hunt.finding;
        if (finding.word && (!result.witness || finding.word->size() < result.witness->size()))
            result.witness = finding.word;
        all_proved = all_proved && finding.proof;
        result.checked_up_to = std::max(result.checked_up_to, finding.checked_up_to);
    }
    // A proof covers every length.
    for (const Hunt& hunt : hunts) {
        if (!hunt.finding.proof)
            result.checked_up_to = std::min(result.checked_up_to, hunt.finding.checked_up_to);
    }
    if (all_proved) result.proof = std::max(*hunts.front().finding.proof, *hunts.back().finding.proof);
    if (all_proved || result.witness) result.holds = all_proved;
}

} // namespace

Comparison compare(const Comparand& first, const Comparand& second, const CompareOptions& options,
                   Budget& budget) {
    Comparison result{.letters = united(letters_of(first), letters_of(second))};
    Side one(first, result.letters, budget);
    Side two(second, result.letters, budget);
    const std::vector<Hunt> hunts = hunts_for(options.question, one, two, result);

    std::uint64_t length = std::min(one.least_length(), two.least_length());
    if (length == no_word) length = 0;
    for (const Hunt& hunt : hunts) hunt.finding.checked_up_to = static_cast<std::int64_t>(length) - 1;
    const std::uint64_t longest =
        std::max(one.greatest_length().value_or(0), two.greatest_length().value_or(0));
    LengthBudgets budgets(options.depth, result.letters.size(), length, longest, budget);

    const auto unsettled = [&] {
        const auto found = [](const Hunt& hunt) { return hunt.finding.word.has_value(); };
        return std::any_of(hunts.begin(), hunts.end(), std::mem_fn(&Hunt::open)) &&
               (options.both_sides || std::none_of(hunts.begin(), hunts.end(), found));
    };
    const auto search = [&](bool early_only) {
        for (; unsettled() && budgets.allows(length) && (!early_only || budgets.is_early(length)); ++length) {
            Budget& allowed = budgets.at(length);
            const WordSet* of_one = allowed.try_spend(100) ? one.words(length, allowed) : nullptr;
            const WordSet* of_two = of_one != nullptr ? two.words(length, allowed) : nullptr;
            if (of_two == nullptr) return;
            for (const Hunt& hunt : hunts) {
                const bool from_one = &hunt.from == &one;
                if (hunt.open())
                    check_length(hunt, from_one ? *of_one : *of_two, from_one ? *of_two : *of_one, length);
            }
        }
    };
    search(true);
    if (unsettled()) try_proofs(hunts, options.depth.effort, budget);
    search(false);
    for (const Hunt& hunt : hunts) {
        if (unsettled() && hunt.open())
            result.random_words += try_random_words(hunt, options.depth.effort, budget);
    }
    sum_up(hunts, result);
    return result;
}

ContextFreeGrammar every_word_over(const Letters& letters) {
    Vocabulary vocabulary;
    for (const std::string& letter : letters) vocabulary.add_terminal(letter);
    std::string name = "S";
    while (vocabulary.find(name)) name += '\'';
    const Variable start = vocabulary.add_variable(name);
    std::vector<Production> rules{{start, {}}};
    for (const Terminal letter : vocabulary.terminals()) rules.push_back({start, {letter, start}});
    return {std::move(vocabulary), start, std::move(rules)};
}

} // namespace derivo
