#include "transform/inheritance.hpp"

#include <set>

#include "support/catch.hpp"
#include "support/grammars.hpp"

namespace derivo::testing {

TEST_CASE("transform: both searches find the same inherited bodies") {
    for (std::uint32_t seed = 0; seed < 3000; ++seed) {
        const ContextFreeGrammar grammar = random_grammar(seed);
        INFO(text_of(grammar));
        const auto bodies = [&](const std::vector<RuleIndex>& rules) {
            std::multiset<std::string> found;
            for (const RuleIndex rule : rules)
                found.insert(text_of(grammar.rules()[rule].body, grammar.vocabulary()));
            return found;
        };
        const EmptyBodies empty = seed % 2 == 0 ? EmptyBodies::copied : EmptyBodies::skipped;
        Budget budget;
        const Inheritance backwards = inheritance_of_all(grammar, empty, budget);
        const Inheritance forwards =
            inheritance_of(ByVariable<bool>(grammar.variables().size(), true), grammar, empty, budget);
        for (const Variable variable : grammar.variables()) {
            REQUIRE(bodies(backwards.rules[variable]) == bodies(forwards.rules[variable]));
        }
    }
}

} // namespace derivo::testing
