#include <bitset>
#include <utility>

#include "analysis/bounded_trees.hpp"
#include "analysis/breach.hpp"
#include "analysis/finiteness.hpp"
#include "analysis/hierarchy.hpp"
#include "analysis/normal_forms.hpp"
#include "analysis/recursion.hpp"
#include "language/words/binary_grammar.hpp"
#include "support/catch.hpp"
#include "support/grammars.hpp"
#include "transform/chomsky.hpp"

using namespace derivo;
using namespace derivo::testing;

namespace {

/// The lengths below 512 of the language's words, by applying every rule until nothing new appears.
std::bitset<512> naive_lengths(const ContextFreeGrammar& grammar) {
    ByVariable<std::bitset<512>> lengths(grammar.variables().size());
    for (bool changed = true; std::exchange(changed, false);) {
        for (const auto& [head, body] : grammar.rules()) {
            std::bitset<512> sums(1);
            for (const Symbol symbol : body) {
                const std::bitset<512> part = symbol.is_terminal() ? 2 : lengths[symbol.variable()];
                const std::bitset<512> earlier = std::exchange(sums, {});
                for (std::size_t n = 0; n < part.size(); ++n) {
                    if (part[n]) sums |= earlier << n;
                }
            }
            changed = changed || (sums & ~lengths[head]).any();
            lengths[head] |= sums;
        }
    }
    return lengths[grammar.start()];
}

std::string first_derivation(RecursionKind kind, std::string_view rules) {
    const ContextFreeGrammar grammar = cfg(rules);
    std::string text;
    for (const auto& derivation : recursion(kind, grammar, 1).derivations) {
        for (const FollowedForm& step : derivation)
            text += (step.leap ? " *" : " ") + text_of(step.form, grammar.vocabulary());
    }
    return text;
}

} // namespace

TEST_CASE("Emptiness and finiteness agree with the lengths of the words", "[report]") {
    for (std::uint32_t seed = 0; seed < 200; ++seed) {
        const ContextFreeGrammar grammar = random_grammar(seed);
        INFO(text_of(grammar));
        const std::bitset<512> lengths = naive_lengths(grammar);
        // Four variables with bodies of four symbols give no more than 4⁴ letters without recursion.
        const bool finite = (lengths >> 257).none();
        REQUIRE(finiteness(grammar).cycle.empty() == finite);

        Budget budget;
        const BinaryGrammar binary = binary_grammar(grammar, budget);
        REQUIRE(binary.longest.has_value() == finite);
        REQUIRE(binary.shortest().has_value() == lengths.any());
        if (finite && lengths.any()) REQUIRE((lengths >> *binary.longest) == 1);

        const BoundedTrees::Outcome outcome = bounded_trees(grammar).outcome;
        if (outcome != BoundedTrees::Outcome::too_many)
            REQUIRE((outcome == BoundedTrees::Outcome::word) == lengths.any());

        REQUIRE(first_breach(NormalForm::chomsky, grammar).has_value() != is_chomsky_form(grammar));
        REQUIRE_FALSE(first_breach(NormalForm::well_formed, chomsky(grammar, {}, budget).grammar));
    }
}

TEST_CASE("The lecture's empty language runs out of trees at depth 3", "[report]") {
    const BoundedTrees trees = bounded_trees(cfg("S>aB|aA; A>B|abB; B>bC"));
    std::vector<std::size_t> sizes;
    for (const auto& level : trees.levels) sizes.push_back(level.size());
    CHECK(sizes == std::vector<std::size_t>{1, 2, 3, 2});
    CHECK(trees.outcome == BoundedTrees::Outcome::exhausted);
}

TEST_CASE("Each kind of recursion comes with a derivation", "[report]") {
    CHECK(first_derivation(RecursionKind::left, "S>Aa|b; A>Sc") == " S Aa Sca");
    CHECK(first_derivation(RecursionKind::left, "S>BSa|b; B>c|") == " S BSa *Sa");
    CHECK(first_derivation(RecursionKind::left, "S>BSa|b; B>c").empty());
    CHECK(first_derivation(RecursionKind::right, "S>aSB|b; B>") == " S aSB *aS");
    CHECK(first_derivation(RecursionKind::self_embedding, "S>aS|Sb|") == " S aS aSb");
    CHECK(first_derivation(RecursionKind::self_embedding, "S>aS|A; A>Ab|").empty());
}

TEST_CASE("The first rule in the way of a form is named, with its fault", "[report]") {
    const auto breach = [](NormalForm form, std::string_view rules,
                           StartOnRight start = StartOnRight::unless_erased) {
        const auto found = first_breach(form, cfg(rules), start);
        return found ? std::to_string(found->rule) + " " + std::string(found->reason.text) : "none";
    };
    CHECK(breach(NormalForm::clean, "S>a|S") == "1 breach-self-rule");
    CHECK(breach(NormalForm::clean, "S>a|AB; A>a") == "1 breach-non-generating");
    CHECK(breach(NormalForm::clean, "S>a; A>a") == "1 breach-unreachable");
    CHECK(breach(NormalForm::well_formed, "S>A; A>a; B>b") == "0 breach-unit-rule");
    CHECK(breach(NormalForm::well_formed, "S>aSb|") == "1 breach-erased-start");
    CHECK(breach(NormalForm::well_formed, "S>aSb|", StartOnRight::always) == "none");
    CHECK(breach(NormalForm::chomsky, "S>a|SS", StartOnRight::never) == "1 breach-start-on-right");
    CHECK(breach(NormalForm::chomsky, "S>a|SSS") == "1 breach-long-body");
    CHECK(breach(NormalForm::greibach, "S>aSS|b|aSb") == "2 breach-inner-terminal");
    CHECK(breach(NormalForm::greibach, "S>a|Sa") == "1 breach-first-variable");

    const Grammar swapping = general("S>aSBC|abC; CB>BC; bB>bb; aSb>abb");
    CHECK(first_rule_without(RuleShape::in_context, swapping) == 2);
    CHECK(type_of(swapping) == GrammarType::context_sensitive);
    CHECK(type_of(swapping, RuleShape::in_context) == GrammarType::unrestricted);
    CHECK_FALSE(first_rule_without(RuleShape::in_context, general("S>aAb|; aAb>aaAbb; AA>AAA; Ab>Ab")));
    CHECK(first_rule_without(RuleShape::in_context, general("S>a; aAb>aAc")) == 1);
}
