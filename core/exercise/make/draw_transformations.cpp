// Grammars that need a transformation. Each harder level adds the case that students most often miss.
#include <algorithm>
#include <vector>

#include "analysis/finiteness.hpp"
#include "analysis/generating.hpp"
#include "analysis/nullable.hpp"
#include "analysis/reachable.hpp"
#include "analysis/recursion.hpp"
#include "analysis/useful.hpp"
#include "exercise/make/draw.hpp"

namespace derivo::exercise {
namespace {

std::size_t rules_that(bool (*holds)(const Production&), const ContextFreeGrammar& grammar) {
    return static_cast<std::size_t>(std::count_if(grammar.rules().begin(), grammar.rules().end(), holds));
}

bool is_unit_rule(const Production& rule) {
    return rule.is_unit();
}

bool is_long_rule(const Production& rule) {
    return rule.body.size() > 2;
}

bool leads_with_variable(const Production& rule) {
    return !rule.body.empty() && rule.body[0].is_variable();
}

bool leads_with_head(const Production& rule) {
    return !rule.body.empty() && rule.body[0] == rule.head;
}

std::size_t left_recursive_count(const ContextFreeGrammar& grammar) {
    return recursion(RecursionKind::left, grammar, 0).variables.size();
}

/// Whether there is no left recursion once the rules A → Aα are set aside.
bool recurs_only_directly(const ContextFreeGrammar& grammar) {
    std::vector<Production> others = grammar.rules();
    std::erase_if(others, leads_with_head);
    return left_recursive_count({grammar.vocabulary(), grammar.start(), others}) == 0;
}

/// Past the easy level the order matters: some variable is reached only through a non-generating one.
Drawn draw_unclean(const Draw& draw) {
    const std::size_t variables = draw.by_level(4, 5, 6);
    const ContextFreeGrammar grammar =
        drawn(random_sketch({variables, 2, 2 * variables - 1, "t|tt|tV|Vt|VV|tVt|VtV"}, draw.dice));
    const Marking generating = generating_variables(grammar);
    const Marking reachable = reachable_variables(grammar);
    const Marking useful = reachable_variables(useful_part(grammar));
    if (marked_count(generating) == variables || marked_count(useful) < 2) return std::nullopt;
    if (marked_count(reachable) == variables && draw.difficulty != Difficulty::medium) return std::nullopt;
    const bool order_matters =
        std::any_of(grammar.variables().begin(), grammar.variables().end(), [&](Variable each) {
            return generating.contains(each) && reachable.contains(each) && !useful.contains(each);
        });
    if (order_matters != draw.by_level(false, true, true) || finiteness(grammar).cycle.empty())
        return std::nullopt;
    return draw.on(grammar);
}

/// Then a variable that is nullable through others; then λ in the language.
Drawn draw_with_empty_rules(const Draw& draw) {
    const char* shapes = "||t|tV|Vt|VV|VV|tVt|VtV";
    const auto grammar = draw.tidy_grammar({3, 2, 5, shapes}, {3, 2, 6, shapes}, {4, 2, 8, shapes});
    if (!grammar) return std::nullopt;
    const Marking nullable = nullable_variables(*grammar);
    const bool suits = nullable.rounds.size() == draw.by_level(1U, 2U, 2U) &&
                       nullable.contains(grammar->start()) == draw.by_level(false, false, true);
    return suits ? Drawn(draw.on(*grammar)) : std::nullopt;
}

/// Then more of them; then a cycle.
Drawn draw_with_unit_rules(const Draw& draw) {
    const char* shapes = "V|V|V|t|tt|tV|Vt|tVt";
    const auto grammar = draw.tidy_grammar({3, 2, 6, shapes}, {4, 3, 7, shapes}, {4, 3, 8, shapes});
    if (!grammar || rules_that(is_unit_rule, *grammar) != draw.by_level(2U, 3U, 4U)) return std::nullopt;
    std::vector<Production> units = grammar->rules();
    std::erase_if(units, [](const Production& rule) { return !rule.is_unit(); });
    const bool cyclic = left_recursive_count({grammar->vocabulary(), grammar->start(), units}) > 0;
    return cyclic == draw.by_level(false, false, true) ? Drawn(draw.on(*grammar)) : std::nullopt;
}

/// Then in two variables; then through another variable.
Drawn draw_left_recursive(const Draw& draw) {
    const char* shapes = "t|t|tV|Vt|Vt|VtV|Vtt";
    const auto grammar = draw.tidy_grammar({2, 3, 4, shapes}, {2, 3, 5, shapes}, {2, 3, 5, shapes});
    const bool suits = grammar && left_recursive_count(*grammar) == draw.by_level(1U, 2U, 2U) &&
                       recurs_only_directly(*grammar) == draw.by_level(true, true, false);
    return suits ? Drawn(draw.on(*grammar)) : std::nullopt;
}

/// Then with a unit rule; then with a λ rule too, but not the start's, which can triple the result.
Drawn draw_for_chomsky(const Draw& draw) {
    const auto grammar = draw.tidy_grammar({2, 2, 4, "t|t|tV|VV|tVt|tVV"}, {3, 2, 5, "V|t|t|tV|VV|tVt|VtV"},
                                           {3, 2, 6, "|V|t|tV|VV|tVt|VtV"});
    if (!grammar) return std::nullopt;
    const Marking nullable = nullable_variables(*grammar);
    const std::size_t long_rules = rules_that(is_long_rule, *grammar);
    const bool suits = long_rules >= 1 && long_rules <= draw.by_level(2U, 2U, 1U) &&
                       !nullable.contains(grammar->start()) &&
                       rules_that(is_unit_rule, *grammar) == draw.by_level(0U, 1U, 1U) &&
                       marked_count(nullable) == draw.by_level(0U, 0U, 1U);
    return suits ? Drawn(draw.on(*grammar)) : std::nullopt;
}

/// Then with two substitutions; then with left recursion. Few rules lead with a variable, or it would
/// explode.
Drawn draw_for_greibach(const Draw& draw) {
    const char* shapes = "t|t|tV|Vt|VV|tVt";
    const auto grammar = draw.tidy_grammar({2, 2, 4, shapes}, {3, 2, 5, shapes}, {2, 2, 4, "t|t|tV|Vt|VV"});
    const bool suits = grammar && rules_that(leads_with_variable, *grammar) == draw.by_level(1U, 2U, 2U) &&
                       (left_recursive_count(*grammar) > 0) == draw.by_level(false, false, true);
    return suits ? Drawn(draw.on(*grammar)) : std::nullopt;
}

} // namespace

Drawn draw_transformation(const Draw& draw) {
    if (draw.kind == Kind::clean) return draw_unclean(draw);
    if (draw.kind == Kind::remove_empty_rules) return draw_with_empty_rules(draw);
    if (draw.kind == Kind::remove_unit_rules) return draw_with_unit_rules(draw);
    if (draw.kind == Kind::remove_left_recursion) return draw_left_recursive(draw);
    return draw.kind == Kind::chomsky ? draw_for_chomsky(draw) : draw_for_greibach(draw);
}

} // namespace derivo::exercise
