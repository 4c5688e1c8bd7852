#include <set>

#include "analysis/follow.hpp"
#include "analysis/reachable.hpp"
#include "support/catch.hpp"
#include "support/grammars.hpp"

using namespace derivo;
using namespace derivo::testing;

namespace {

/// The textbook's way: go over every rule until nothing changes.
struct NaiveFirstFollow {
    static constexpr Lookahead lambda = 1000;
    ByVariable<std::set<Lookahead>> first;
    ByVariable<std::set<Lookahead>> follow;

    explicit NaiveFirstFollow(const ContextFreeGrammar& grammar)
        : first(grammar.variables().size()), follow(first) {
        const Marking reachable = reachable_variables(grammar);
        follow[grammar.start()] = {end_of_input(grammar)};
        for (bool changed = true; changed;) {
            const NaiveFirstFollow before = *this;
            for (const auto& [head, body] : grammar.rules()) {
                first[head].merge(first_from(body, 0));
                for (std::size_t at = 0; at < body.size() && reachable.contains(head); ++at) {
                    if (body[at].is_terminal()) continue;
                    std::set<Lookahead> next = first_from(body, at + 1);
                    if (next.erase(lambda) != 0) next.insert(follow[head].begin(), follow[head].end());
                    follow[body[at].variable()].merge(next);
                }
            }
            changed = before.first != first || before.follow != follow;
        }
    }

    [[nodiscard]] std::set<Lookahead> first_from(const Form& form, std::size_t at) const {
        std::set<Lookahead> set{lambda};
        for (; at < form.size() && set.erase(lambda) != 0; ++at) {
            if (form[at].is_terminal()) {
                set.insert(form[at].terminal().index);
            } else {
                set.insert(first[form[at].variable()].begin(), first[form[at].variable()].end());
            }
        }
        return set;
    }
};

} // namespace

TEST_CASE("FIRST and FOLLOW are the textbook's, and each reason holds", "[tables]") {
    for (std::uint32_t seed = 0; seed < 1000; ++seed) {
        const ContextFreeGrammar grammar = random_grammar(seed);
        INFO(text_of(grammar));
        Budget budget;
        const FirstSets first = first_sets(grammar, budget);
        const ReasonedSets follow = follow_sets(grammar, first, budget);
        const NaiveFirstFollow naive(grammar);
        const auto vanishes = [&](const Form& body, std::size_t from, std::size_t to) {
            while (from < to && first.nullable.contains(body[from])) ++from;
            return from == to;
        };

        for (const Variable variable : grammar.variables()) {
            std::set<Lookahead> found;
            if (first.nullable.contains(variable)) found.insert(NaiveFirstFollow::lambda);
            for (const auto& [member, reason] : first.sets.members(variable)) {
                found.insert(member);
                const auto& [head, body] = grammar.rules()[reason.rule];
                REQUIRE((head == variable && vanishes(body, 0, reason.at) &&
                         first.can_begin(body[reason.at], member)));
            }
            REQUIRE(found == naive.first[variable]);

            found.clear();
            for (const auto& [member, reason] : follow.members(variable)) {
                found.insert(member);
                if (variable == grammar.start() && member == end_of_input(grammar)) continue;
                const auto& [head, body] = grammar.rules()[reason.rule];
                REQUIRE((body[reason.at] == Symbol(variable) && vanishes(body, reason.at + 1, reason.from)));
                REQUIRE((reason.from == body.size() ? follow[head][member]
                                                    : first.can_begin(body[reason.from], member)));
            }
            REQUIRE(found == naive.follow[variable]);
        }
    }
}
