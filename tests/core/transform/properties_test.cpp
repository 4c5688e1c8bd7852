// Every transformation keeps the language, reaches its form, and is what its steps add up to.
#include <algorithm>
#include <boost/unordered/unordered_flat_set.hpp>

#include "analysis/generating.hpp"
#include "analysis/normal_forms.hpp"
#include "analysis/nullable.hpp"
#include "analysis/reachable.hpp"
#include "support/catch.hpp"
#include "support/grammars.hpp"
#include "support/naive_language.hpp"
#include "transform/clean_again.hpp"
#include "transform/fresh_start.hpp"
#include "transform/greibach.hpp"
#include "transform/left_corner.hpp"
#include "transform/left_factor.hpp"
#include "transform/left_recursion.hpp"
#include "transform/linear.hpp"
#include "transform/non_generating.hpp"
#include "transform/pipeline.hpp"
#include "transform/self_rules.hpp"
#include "transform/substitute.hpp"
#include "transform/terminals.hpp"
#include "transform/unit_rules.hpp"
#include "transform/unreachable.hpp"

namespace derivo::testing {
namespace {

using RuleSet = boost::unordered_flat_set<Production>;
using IsInForm = bool (*)(const ContextFreeGrammar&);

template <class Predicate>
bool no_rule(const ContextFreeGrammar& grammar, Predicate is_bad) {
    return std::none_of(grammar.rules().begin(), grammar.rules().end(), is_bad);
}

bool all_marked(const ContextFreeGrammar& grammar, const Marking& marking) {
    return no_rule(grammar, [&](const Production& rule) {
        return !marking.contains(rule.head) ||
               std::any_of(rule.body.begin(), rule.body.end(),
                           [&](Symbol symbol) { return symbol.is_variable() && !marking.contains(symbol); });
    });
}

bool has_no_self_rule(const ContextFreeGrammar& grammar) {
    return no_rule(grammar, [](const Production& rule) { return rule.body == Form{rule.head}; });
}

bool has_no_unit_rule(const ContextFreeGrammar& grammar) {
    return no_rule(grammar, [](const Production& rule) { return rule.is_unit(); });
}

bool only_start_is_erased(const ContextFreeGrammar& grammar) {
    return no_rule(grammar,
                   [&](const Production& rule) { return rule.body.empty() && rule.head != grammar.start(); });
}

bool is_all_generating(const ContextFreeGrammar& grammar) {
    return all_marked(grammar, generating_variables(grammar));
}

bool is_all_reachable(const ContextFreeGrammar& grammar) {
    return all_marked(grammar, reachable_variables(grammar));
}

bool start_is_on_no_right_side(const ContextFreeGrammar& grammar) {
    return rules_using_start(grammar).empty();
}

bool is_clean(const ContextFreeGrammar& grammar) {
    return has_no_self_rule(grammar) && is_all_generating(grammar) && is_all_reachable(grammar);
}

bool is_well_formed(const ContextFreeGrammar& grammar) {
    return is_clean(grammar) && has_no_unit_rule(grammar) && only_start_is_erased(grammar);
}

bool has_chomsky_rules(const ContextFreeGrammar& grammar) {
    return is_well_formed(grammar) && no_rule(grammar, [](const Production& rule) {
               const Form& body = rule.body;
               return body.size() > 2 ||
                      (body.size() == 2 && (body[0].is_terminal() || body[1].is_terminal()));
           });
}

bool has_greibach_rules(const ContextFreeGrammar& grammar) {
    return is_well_formed(grammar) && no_rule(grammar, [](const Production& rule) {
               for (std::size_t i = 0; i < rule.body.size(); ++i) {
                   if (rule.body[i].is_terminal() != (i == 0)) return true;
               }
               return false;
           });
}

bool has_no_left_recursion(const ContextFreeGrammar& grammar) {
    const Marking nullable = nullable_variables(grammar);
    return std::none_of(grammar.variables().begin(), grammar.variables().end(), [&](Variable variable) {
        std::vector<Symbol> corners{variable};
        for (std::size_t i = 0; i < corners.size(); ++i) {
            for (const RuleIndex rule : grammar.rules_of(corners[i].variable())) {
                for (const Symbol symbol : grammar.rules()[rule].body) {
                    if (symbol == variable) return true;
                    const bool is_new = std::count(corners.begin(), corners.end(), symbol) == 0;
                    if (symbol.is_variable() && is_new) corners.push_back(symbol);
                    if (!nullable.contains(symbol)) break;
                }
            }
        }
        return false;
    });
}

bool is_left_factored(const ContextFreeGrammar& grammar) {
    RuleSet beginnings;
    return no_rule(grammar, [&](const Production& rule) {
        return !rule.body.empty() && !beginnings.insert({rule.head, {rule.body[0]}}).second;
    });
}

/// False also if a step cites or removes a rule that is not there, or adds one that is.
bool steps_replay(const ContextFreeGrammar& given, const Transformed& result) {
    RuleSet rules(given.rules().begin(), given.rules().end());
    Variable start = given.start();
    bool sound = !result.steps.empty();
    for (const Step& step : result.steps) {
        for (const Production& rule : step.because) sound &= rules.contains(rule);
        for (const Production& rule : step.removed) sound &= rules.erase(rule) == 1;
        for (const Production& rule : step.added) sound &= rules.insert(rule).second;
        start = step.start.value_or(start);
    }
    return sound && start == result.grammar.start() &&
           rules == RuleSet(result.grammar.rules().begin(), result.grammar.rules().end());
}

constexpr std::size_t longest_word = 4;

ContextFreeGrammar checked_result(const Pipeline& pipeline, IsInForm is_in_form,
                                  const ContextFreeGrammar& given, const TransformOptions& options,
                                  const std::set<Word>& language) {
    Budget budget;
    const Transformed result = run_pipeline(pipeline, given, options, budget);
    INFO(text_of(given) << "  became  " << text_of(result.grammar));
    REQUIRE(naive_language(result.grammar, longest_word) == language);
    REQUIRE(is_in_form(result.grammar));
    REQUIRE(steps_replay(given, result));
    return result.grammar;
}

void check_on_random_grammars(const Pipeline& pipeline, IsInForm is_in_form) {
    for (std::uint32_t seed = 0; seed < 2000; ++seed) {
        const ContextFreeGrammar given = random_grammar(seed);
        checked_result(pipeline, is_in_form, given, {}, naive_language(given, longest_word));
    }
}

void check_options(const Pipeline& pipeline, IsInForm is_in_form, const ContextFreeGrammar& given,
                   const TransformOptions& options) {
    std::set<Word> language = naive_language(given, longest_word);
    if (options.empty_word == EmptyWord::drop) language.erase(Word{});
    const ContextFreeGrammar result = checked_result(pipeline, is_in_form, given, options, language);

    const bool needs_fresh_start = options.fresh_start == FreshStart::if_recursive ||
                                   (options.fresh_start == FreshStart::if_needed && language.contains({}));
    INFO(text_of(given));
    REQUIRE((needs_fresh_start ? start_is_on_no_right_side(result) : result.start() == given.start()));
}

/// Each combination of options meets different grammars.
void check_under_every_option(const Pipeline& pipeline, IsInForm is_in_form) {
    const ContextFreeGrammar exploding = cfg("S>ABABABABABAB|aSAAAb; A>a|; B>bS|A");
    std::uint32_t seed = 0;
    for (const EmptyWord empty_word : {EmptyWord::keep, EmptyWord::drop}) {
        for (const FreshStart start : {FreshStart::if_needed, FreshStart::if_recursive, FreshStart::never}) {
            for (int i = 0; i < 500; ++i)
                check_options(pipeline, is_in_form, random_grammar(seed++), {empty_word, start});
            check_options(pipeline, is_in_form, exploding, {empty_word, start});
        }
    }
}

/// Options, and an order of the variables, that change with the seed.
TransformOptions varied_options(const ContextFreeGrammar& grammar, std::uint32_t seed) {
    TransformOptions options{EmptyWord::keep, static_cast<FreshStart>(seed % 3),
                             static_cast<LeftRecursionStyle>(seed % 2),
                             static_cast<GreibachMethod>(seed % 2)};
    for (const Variable variable : grammar.variables())
        options.order.push_back(grammar.vocabulary().name(variable));
    for (std::uint32_t i = 0; i < seed % 23; ++i)
        std::next_permutation(options.order.begin(), options.order.end());
    if (seed % 5 == 0) options.order.clear();
    return options;
}

/// Results can be exponentially large, so only grammars of up to `most_rules` rules are taken.
void check_with_varied_options(const Pipeline& pipeline, IsInForm is_in_form, std::uint32_t seeds,
                               std::size_t most_rules) {
    for (std::uint32_t seed = 0; seed < seeds; ++seed) {
        const ContextFreeGrammar given = random_grammar(seed);
        if (given.rules().size() > most_rules) continue;
        checked_result(pipeline, is_in_form, given, varied_options(given, seed),
                       naive_language(given, longest_word));
    }
}

/// Each body keeps its terminals and its first variable, which goes to one side.
ContextFreeGrammar random_linear_grammar(std::uint32_t seed, LinearSide side) {
    const ContextFreeGrammar source = random_grammar(seed);
    std::vector<Production> rules = source.rules();
    for (auto& [head, body] : rules) {
        const auto run_end = std::stable_partition(body.begin(), body.end(),
                                                   [](Symbol symbol) { return symbol.is_terminal(); });
        if (run_end != body.end()) body.erase(run_end + 1, body.end());
        if (side == LinearSide::left) std::reverse(body.begin(), body.end());
    }
    return {source.vocabulary(), source.start(), rules};
}

} // namespace

TEST_CASE("transform: left recursion", "[rewriting]") {
    check_with_varied_options({remove_left_recursion}, has_no_left_recursion, 1500, 8);
}

TEST_CASE("transform: left factoring", "[rewriting]") {
    check_with_varied_options({left_factor}, is_left_factored, 200, 12);
}

TEST_CASE("transform: Greibach form", "[rewriting]") {
    check_with_varied_options({reach_greibach_form}, has_greibach_rules, 800, 6);
}

TEST_CASE("transform: Greibach form by left corners", "[rewriting]") {
    Pipeline pipeline = well_formed_pipeline();
    pipeline.insert(pipeline.end(),
                    {lead_with_terminals_by_left_corners, drop_stranded, isolate_inner_terminals});
    check_with_varied_options(pipeline, has_greibach_rules, 200, 8);
}

TEST_CASE("transform: substitution into each occurrence", "[rewriting]") {
    for (std::uint32_t seed = 0; seed < 40; ++seed) {
        const ContextFreeGrammar given = random_grammar(seed);
        const std::set<Word> language = naive_language(given, longest_word);
        for (const Production& rule : given.rules()) {
            for (std::size_t position = 0; position < rule.body.size(); ++position) {
                if (rule.body[position].is_terminal()) continue;
                Budget budget;
                Builder builder(given, {}, budget);
                substitute(builder, SubstitutionSite{rule, position});
                const Transformed result = std::move(builder).finish();
                REQUIRE(naive_language(result.grammar, longest_word) == language);
                REQUIRE(steps_replay(given, result));
            }
        }
    }
}

TEST_CASE("transform: linear grammars change sides", "[rewriting]") {
    for (std::uint32_t seed = 0; seed < 400; ++seed) {
        const ContextFreeGrammar given = random_linear_grammar(seed, static_cast<LinearSide>(seed % 2));
        const auto wanted = static_cast<LinearSide>(seed / 2 % 2);
        Budget budget;
        const Transformed result = convert_linear(given, wanted, budget).transformed;
        INFO(text_of(given) << "  became  " << text_of(result.grammar));
        REQUIRE(naive_language(result.grammar, longest_word) == naive_language(given, longest_word));
        REQUIRE(steps_replay(given, result));
        REQUIRE(no_rule(result.grammar, [&](const Production& rule) {
            const Form& body = rule.body;
            if (body.size() != 2) return body.size() > 2 || rule.is_unit();
            const bool left = wanted == LinearSide::left;
            return body[0].is_variable() != left || body[1].is_variable() == left;
        }));
    }
}

TEST_CASE("transform: self rules") {
    check_on_random_grammars({remove_self_rules}, has_no_self_rule);
}

TEST_CASE("transform: non-generating symbols") {
    check_on_random_grammars({remove_non_generating}, is_all_generating);
}

TEST_CASE("transform: unreachable symbols") {
    check_on_random_grammars({remove_unreachable}, is_all_reachable);
}

TEST_CASE("transform: unit rules") {
    check_on_random_grammars({remove_unit_rules}, has_no_unit_rule);
}

TEST_CASE("transform: clean") {
    check_on_random_grammars(clean_pipeline(), is_clean);
}

TEST_CASE("transform: fresh start") {
    check_on_random_grammars({fresh_start}, start_is_on_no_right_side);
}

TEST_CASE("transform: fresh start by copy") {
    check_on_random_grammars({fresh_start_by_copy}, start_is_on_no_right_side);
}

TEST_CASE("transform: empty rules") {
    check_under_every_option(empty_rules_pipeline(), only_start_is_erased);
}

TEST_CASE("transform: well-formed") {
    check_under_every_option(well_formed_pipeline(), is_well_formed);
}

TEST_CASE("transform: Chomsky form") {
    check_under_every_option(chomsky_pipeline(), has_chomsky_rules);
}

} // namespace derivo::testing
