// Exercises that ask for a fact about a grammar.
#include <utility>
#include <vector>

#include "analysis/first.hpp"
#include "analysis/follow.hpp"
#include "analysis/generating.hpp"
#include "automata/finite/regular_grammar.hpp"
#include "exercise/make/draw.hpp"
#include "exercise/mark/variables.hpp"

namespace derivo::exercise {
namespace {

/// Adds a rule for two symbols that are next to each other in some body, so that it can be used. For type 1
/// it rewrites one in the context of the other; for type 0 it shrinks.
std::optional<Grammar> with_context_rule(const ContextFreeGrammar& grammar, bool shrinks, Dice& dice) {
    const Form& body = grammar.rules()[dice.below(grammar.rules().size())].body;
    if (body.size() < 2 || body[1].is_terminal()) return std::nullopt;
    const Terminal letter = grammar.terminals()[dice.below(grammar.terminals().size())];
    Rule rule{{body[0], body[1]}, {letter}};
    if (!shrinks) rule.right.insert(rule.right.begin(), body[0]);
    if (!shrinks && dice.chance(50)) rule.right.push_back(body[1]);
    std::vector<Rule> rules = as_grammar(grammar).rules();
    rules.push_back(std::move(rule));
    return Grammar(grammar.vocabulary(), grammar.start(), std::move(rules));
}

} // namespace

/// Some variables are in the set and some are not, it takes several rounds, and nothing else is amiss.
Drawn draw_variables(const Draw& draw) {
    const std::size_t variables = draw.by_level(4, 5, 6);
    const char* shapes = draw.kind == Kind::nullable ? "||t|V|VV|VV|VV|tV|VVV|VtV" : "t|tt|tV|Vt|VV|tVt|VtV";
    const Style style{variables, 2, 2 * variables - 1, shapes};
    const ContextFreeGrammar grammar = drawn(random_sketch(style, draw.dice));
    const Marking wanted = wanted_variables(draw.kind, grammar);
    const std::size_t left_out = variables - marked_count(wanted);
    if (left_out < draw.by_level(1U, 1U, 2U) || wanted.rounds.size() < draw.by_level(2U, 3U, 3U))
        return std::nullopt;
    if (!generating_variables(grammar).contains(grammar.start())) return std::nullopt;
    for (const Kind other : {Kind::generating, Kind::reachable}) {
        if (other != draw.kind && marked_count(wanted_variables(other, grammar)) < variables)
            return std::nullopt;
    }
    return draw.on(grammar);
}

/// The harder it is, the more variables are nullable. At most one set has every terminal.
Drawn draw_first_follow(const Draw& draw) {
    const char* shapes = "||t|t|tV|tV|Vt|VV|tVt|VVt|tVV";
    const auto grammar = draw.tidy_grammar({3, 3, 5, shapes}, {4, 4, 7, shapes}, {5, 4, 9, shapes});
    if (!grammar || grammar->terminals().size() < 3) return std::nullopt;
    const FirstSets first = first_sets(*grammar, draw.budget);
    if (marked_count(first.nullable) != draw.by_level(1U, 2U, 3U)) return std::nullopt;
    const ReasonedSets follow = follow_sets(*grammar, first, draw.budget);
    std::size_t full = 0;
    for (const Variable variable : grammar->variables()) {
        full += first.sets[variable].count() == grammar->terminals().size() ? 1 : 0;
        full += follow[variable].all() ? 1 : 0;
    }
    return full <= 1 ? Drawn(draw.on(*grammar)) : std::nullopt;
}

/// Each type is as likely, and every course's definitions give the same one. Past the easy level, a grammar
/// of type 2 mixes left- and right-linear rules.
Drawn draw_type(const Draw& draw) {
    const std::size_t type = draw.lot % 4;
    const char* shapes = "t|t|tV|VV|tVt|tVV";
    if (type == 2) shapes = draw.by_level(shapes, "t|tV|Vt", "t|t|tV|tV|tV|Vt");
    if (type == 3) shapes = draw.difficulty != Difficulty::easy && draw.lot > 3 ? "t|Vt|Vt" : "t|tV|tV";
    const auto grammar = draw.tidy_grammar({2, 2, 4, shapes}, {3, 2, 6, shapes}, {4, 3, 8, shapes});
    if (!grammar) return std::nullopt;
    const std::optional<Grammar> general =
        type < 2 ? with_context_rule(*grammar, type == 0, draw.dice) : as_grammar(*grammar);
    if (!general || (type == 2 && automata::linearity_of(*general))) return std::nullopt;
    return Exercise{draw.kind, general};
}

} // namespace derivo::exercise
