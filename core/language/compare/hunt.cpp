#include "language/compare/hunt.hpp"

#include <algorithm>
#include <functional>
#include <utility>

#include "automata/finite/product.hpp"
#include "language/compare/accepted_word.hpp"
#include "language/compare/envelope.hpp"
#include "language/compare/induction.hpp"
#include "language/compare/same_grammar.hpp"
#include "language/compare/simple_grammars.hpp"
#include "language/words/attempt.hpp"
#include "language/words/random_words.hpp"

namespace derivo {
namespace {

/// Looks for a word of `from` that the automaton of `other` accepts, or rejects. Unless that automaton is
/// exact, only finding no accepted word means anything.
bool settle_by_automaton(Side& from, Side& other, bool shared, Finding& finding, Budget& budget) {
    const bool exact = has_exact_envelope(*other.binary());
    const automata::Dfa* envelope = exact || shared ? other.envelope(budget) : nullptr;
    if (envelope == nullptr) return false;
    const automata::Dfa wanted = shared ? *envelope : complement(*envelope);
    const automata::Dfa* own = has_exact_envelope(*from.binary()) ? from.envelope(budget) : nullptr;
    std::optional<Word> word = own != nullptr
                                   ? shortest_word(product(*own, wanted, automata::Accepting::both, budget))
                                   : shortest_accepted_word(*from.binary(), wanted, budget);
    if (!word) {
        finding.proof = exact ? Proof::automaton : Proof::envelope;
    } else if (exact) {
        finding.checked_up_to = static_cast<std::int64_t>(word->size()) - 1;
        finding.word = std::move(word);
    }
    return finding.proof || finding.word;
}

} // namespace

void try_proofs(const std::vector<Hunt>& hunts, std::uint64_t effort, const Budget& whole) {
    Side& first = hunts[0].from;
    Side& second = hunts[0].other;
    if (first.grammar() == nullptr || second.grammar() == nullptr) return;
    const auto succeeds = [&](std::uint64_t millions, const std::function<bool(Budget&)>& attempt) {
        Budget budget = whole.portion(millions * 1'000'000 * effort);
        return within_limits([&] { return attempt(budget); });
    };
    const auto may_be_equal = [&] {
        return std::none_of(hunts.begin(), hunts.end(),
                            [](const Hunt& hunt) { return hunt.shared || hunt.finding.word; }) &&
               std::any_of(hunts.begin(), hunts.end(), std::mem_fn(&Hunt::open));
    };
    const auto try_equality = [&](Proof proof, const std::function<bool(Budget&)>& attempt) {
        if (!may_be_equal() || !succeeds(20, attempt)) return;
        for (const Hunt& hunt : hunts) hunt.finding.proof = proof;
    };

    try_equality(Proof::same_grammar, [&](Budget& budget) {
        return are_same_grammar(*first.grammar(), *second.grammar(), budget);
    });
    for (const Hunt& hunt : hunts) {
        const auto by_automaton = [&](Side& from, Side& other) {
            return succeeds(40, [&](Budget& budget) {
                return settle_by_automaton(from, other, hunt.shared, hunt.finding, budget);
            });
        };
        if (hunt.open() && !by_automaton(hunt.from, hunt.other) && hunt.shared)
            by_automaton(hunt.other, hunt.from);
    }
    try_equality(Proof::simple_grammars, [&](Budget& budget) {
        return are_equal_simple_grammars(*first.binary(), *second.binary(), budget);
    });
    for (const Hunt& hunt : hunts) {
        const auto by_induction = [&](Budget& budget) {
            return is_within_by_induction(*hunt.from.binary(), *hunt.other.binary(), budget);
        };
        if (hunt.open() && !hunt.shared && succeeds(16, by_induction)) hunt.finding.proof = Proof::induction;
    }
}

std::size_t try_random_words(const Hunt& hunt, std::uint64_t effort, const Budget& whole) {
    constexpr std::size_t lengths = 24;
    const std::uint64_t from =
        std::max(static_cast<std::uint64_t>(hunt.finding.checked_up_to + 1), hunt.from.least_length());
    if (from > limits::random_word_length.most) return 0;
    Budget for_drawing = whole.portion(40'000'000 * effort);
    const std::vector<Word> words = within_limits([&] {
        const auto shortest = static_cast<std::size_t>(from);
        return hunt.from.random_words(shortest, shortest + lengths, static_cast<std::size_t>(2 + 2 * effort),
                                      for_drawing);
    });

    Budget for_parsing = whole.portion(3'000'000 * effort);
    std::size_t tried = 0;
    for (const Word& word : words) {
        const std::optional<bool> in_other =
            within_limits([&] { return std::optional(hunt.other.contains(word, for_parsing)); });
        if (!in_other) break;
        ++tried;
        if (*in_other != hunt.shared) continue;
        hunt.finding.word = word;
        hunt.finding.shortest = word.size() == from;
        break;
    }
    return tried;
}

} // namespace derivo
