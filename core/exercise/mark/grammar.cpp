#include "exercise/mark/grammar.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <variant>
#include <vector>

#include "analysis/hierarchy.hpp"
#include "analysis/nullable.hpp"
#include "exercise/mark/form.hpp"
#include "language/ambiguity/ambiguity.hpp"
#include "language/compare/compare.hpp"
#include "language/words/attempt.hpp"

namespace derivo::exercise {
namespace {

constexpr Limit answer_symbols{50'000, "answer-grammar-too-large"_code};

bool has_empty_word(const ContextFreeGrammar& grammar) {
    return nullable_variables(grammar).contains(grammar.start());
}

bool drops_empty_word(const GrammarTask& task, const ContextFreeGrammar& answer, Budget& budget) {
    if (!task.form || !may_drop_empty_word(*task.form)) return false;
    if (!nullable_variables(answer).rounds.empty()) return false;
    const auto* given = std::get_if<ContextFreeGrammar>(&task.language);
    return given != nullptr ? has_empty_word(*given)
                            : contains(std::get<SetBuilder>(task.language), {}, budget);
}

/// The engine's own solution has the task's language, and for an answer in the same form a proof is
/// likelier against it. So it goes first.
Comparison compare_with_task(const GrammarTask& task, const ContextFreeGrammar& answer, bool in_form,
                             bool dropped, Budget& budget) {
    const auto* given = std::get_if<ContextFreeGrammar>(&task.language);
    const auto model = within_limits([&]() -> std::optional<ContextFreeGrammar> {
        if (given == nullptr || !task.form || !in_form) return std::nullopt;
        const ContextFreeGrammar start =
            dropped ? brought_to(Kind::remove_empty_rules, *given, EmptyWord::drop, budget) : *given;
        return brought_to(*task.form, start, EmptyWord::keep, budget);
    });
    if (model) {
        Comparison found = compare(*model, answer, {.both_sides = false}, budget);
        if (found.holds.has_value()) return found;
    }
    return compare(task.language, dropped ? with_empty_word(answer) : answer, {.both_sides = false}, budget);
}

Feedback difference_in(const Comparison& found, const Word& witness) {
    const bool lost = found.only_first && found.only_first->word == witness;
    Names word;
    for (const Terminal letter : witness) word.push_back(found.letters[letter.index]);
    return {{.code = lost ? "word-lost"_code : "word-gained"_code, .word = word}};
}

Feedback unproved(Code code, std::int64_t checked_up_to) {
    return {{.code = code, .numbers = {static_cast<std::size_t>(std::max<std::int64_t>(checked_up_to, 0))}}};
}

} // namespace

Mark mark_grammar(const GrammarTask& task, const Grammar& answer, Budget& budget) {
    std::size_t size = 0;
    for (const Rule& rule : answer.rules()) size += rule.left.size() + rule.right.size();
    answer_symbols.check(size);
    if (const auto rule = first_rule_without(RuleShape::context_free, answer)) {
        return failed({.code = "answer-not-context-free"_code,
                       .rule = named_rule(answer.rules()[*rule], answer.vocabulary())});
    }
    const ContextFreeGrammar grammar = as_context_free(answer);
    std::vector<Feedback> faults;
    std::vector<Feedback> doubts;
    if (task.form) {
        if (const auto fault = form_fault(*task.form, grammar, budget)) faults.push_back({*fault});
    }

    const bool dropped = drops_empty_word(task, grammar, budget);
    const Comparison found = compare_with_task(task, grammar, faults.empty(), dropped, budget);
    if (found.witness) faults.push_back(difference_in(found, *found.witness));
    std::optional<std::int64_t> bound;
    if (!found.holds.has_value()) {
        bound = found.checked_up_to;
        doubts.push_back(unproved("equal-so-far"_code, found.checked_up_to));
    }

    if (task.unambiguous) {
        const Ambiguity search = ambiguity(grammar, {}, budget);
        if (search.witness) {
            faults.push_back(
                {{.code = "word-ambiguous"_code, .word = names_of(*search.witness, grammar.vocabulary())}});
        } else if (!search.proof) {
            bound = std::min(bound.value_or(search.checked_up_to), search.checked_up_to);
            doubts.push_back(unproved("unambiguous-so-far"_code, search.checked_up_to));
        }
    }

    Mark mark = mark_of(faults);
    for (const Feedback& fault : faults) {
        if (!mark.witness) mark.witness = fault.remark.word;
    }
    if (!faults.empty()) return mark;
    mark =
        bound ? Mark{std::nullopt, std::move(doubts), bound} : Mark{true, {Feedback{{"equal-proved"_code}}}};
    if (dropped) mark.feedback.push_back({{"empty-word-dropped"_code}});
    return mark;
}

std::optional<Grammar> solve_grammar(const GrammarTask& task, Budget& budget) {
    const auto* given = std::get_if<ContextFreeGrammar>(&task.language);
    if (given == nullptr) return std::nullopt;
    const ContextFreeGrammar model =
        task.form ? brought_to(*task.form, *given, EmptyWord::keep, budget) : *given;
    if (task.unambiguous && ambiguity(model, {}, budget).witness) return std::nullopt;
    return without_unused_symbols(as_grammar(model));
}

} // namespace derivo::exercise
