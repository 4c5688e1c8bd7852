#include "transform/chomsky.hpp"

#include <algorithm>

#include "analysis/normal_forms.hpp"
#include "support/catch.hpp"
#include "support/grammars.hpp"

namespace derivo::testing {
namespace {

Transformed chomsky_of(std::string_view rules, const TransformOptions& options = {}) {
    Budget budget;
    return chomsky(cfg(rules), options, budget);
}

bool has_step(const Transformed& result, Code code) {
    return std::any_of(result.steps.begin(), result.steps.end(),
                       [&](const Step& step) { return step.code == code; });
}

} // namespace

TEST_CASE("chomsky leaves a clean grammar in that form as it is") {
    CHECK(text_of(chomsky_of("S>AB; A>a; S>; B>b|AB").grammar) == "S>AB; A>a; S>; B>b; B>AB");
}

TEST_CASE("chomsky shares terminals and suffixes, and keeps rules in their places") {
    CHECK(text_of(chomsky_of("S>aSab|c|bSab|bbab").grammar) ==
          "S>AC; S>c; S>BC; S>BE; A>a; B>b; C>SD; D>AB; E>BD");
}

TEST_CASE("chomsky does not reuse the name of a removed variable") {
    CHECK(text_of(chomsky_of("S>aa; A>b").grammar) == "S>BB; B>a");
}

TEST_CASE("chomsky explains the empty language and the empty word") {
    const Transformed empty = chomsky_of("S>aS|AS; A>a");
    CHECK(empty.grammar.rules().empty());
    CHECK(empty.steps.back().code == "empty-language"_code);

    const Transformed kept = chomsky_of("S>SS|");
    CHECK(text_of(kept.grammar) == "S0>");
    CHECK(has_step(kept, "empty-word-kept"_code));

    const Transformed dropped = chomsky_of("S>SS|", {EmptyWord::drop});
    CHECK(dropped.grammar.rules().empty());
    CHECK(has_step(dropped, "nothing-but-empty-word"_code));
}

TEST_CASE("chomsky splits long rules first only where empty rules would explode") {
    CHECK_FALSE(has_step(chomsky_of("S>ABABAB; A>a|; B>b|"), "split-first"_code));

    const Transformed result = chomsky_of("S>ABABABABABABABABABABABABABABABABABABABAB; A>a|; B>b|");
    CHECK(has_step(result, "split-first"_code));
    CHECK(is_chomsky_form(result.grammar));
    CHECK(result.grammar.rules().size() < 1000);
}

} // namespace derivo::testing
