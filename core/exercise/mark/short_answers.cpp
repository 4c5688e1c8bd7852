#include "exercise/mark/short_answers.hpp"

#include <string>
#include <vector>

#include "analysis/hierarchy.hpp"
#include "automata/finite/regular_grammar.hpp"
#include "language/ambiguity/ambiguity.hpp"
#include "language/pumping/best_word.hpp"
#include "parse/parse_trees.hpp"

namespace derivo::exercise {
namespace {

/// The rule that keeps a grammar from a type. For type 3, the later of the first on each side.
Remark type_obstacle(const Grammar& grammar, std::size_t claimed) {
    std::optional<RuleIndex> rule = first_rule_without(RuleShape::non_shrinking, grammar);
    Code code = "type-shrinks"_code;
    if (claimed == 2) {
        rule = first_rule_without(RuleShape::context_free, grammar);
        code = "type-left-side"_code;
    } else if (claimed == 3) {
        const auto right = first_rule_without(RuleShape::right_linear, grammar);
        const auto left = first_rule_without(RuleShape::left_linear, grammar);
        rule = right < left ? left : right;
        code = "type-not-linear"_code;
    }
    return {.code = code, .rule = named_rule(grammar.rules()[rule.value_or(0)], grammar.vocabulary())};
}

} // namespace

Mark mark_ambiguous_word(const ContextFreeGrammar& grammar, const std::optional<Word>& word, Budget& budget) {
    Code fault = "unanswered"_code;
    if (word) {
        const std::optional<TreeCount> trees = ParseTrees(grammar, *word, budget).count();
        if (!trees || *trees > 1) {
            Mark mark = mark_of({});
            mark.witness = names_of(*word, grammar.vocabulary());
            return mark;
        }
        fault = *trees == 1 ? "word-one-tree"_code : "word-no-tree"_code;
    }
    const std::optional<Word> shortest = ambiguity(grammar, {}, budget).witness;
    if (!shortest) return failed({fault});
    return failed({fault}, {{.code = "word-length"_code, .numbers = {shortest->size()}},
                            {.code = "word-answer"_code, .word = names_of(*shortest, grammar.vocabulary())}});
}

Mark mark_type(const Grammar& grammar, std::size_t claimed) {
    const auto type = static_cast<std::size_t>(type_of(grammar));
    const auto by_context = static_cast<std::size_t>(type_of(grammar, RuleShape::in_context));
    const bool linear = type >= 2 && automata::linearity_of(grammar).has_value();
    if (claimed == type || claimed == by_context || (claimed == 3 && linear)) {
        Mark mark = mark_of({});
        if (type != by_context) mark.feedback.push_back({{"type-one-differs"_code}});
        if (type == 2 && linear) mark.feedback.push_back({{"type-three-differs"_code}});
        return mark;
    }
    const Remark answer{.code = "type-answer"_code, .numbers = {type}};
    if (claimed < type) return failed({.code = "type-too-wide"_code, .numbers = {claimed}}, {answer});
    return failed({.code = "type-too-narrow"_code, .numbers = {claimed}},
                  {type_obstacle(grammar, claimed), answer});
}

Mark mark_pumping(const SetBuilder& language, Lemma lemma, PumpingMoves moves, Budget& budget) {
    const bool refutes = moves.side == PumpingSide::refuter;
    if (refutes) moves.constant.reset();
    const PumpingGame game = play_pumping(language, lemma, moves, budget);
    if (game.winner == moves.side) return mark_of({});

    Feedback fault{{game.fault ? "game-illegal"_code : "game-unfinished"_code}};
    if (game.winner && game.constant && game.word && game.split) {
        const Challenge challenge{language, lemma, *game.constant, budget};
        if (!refutes) {
            const bool hopeless = challenge.every_split_breaks(*game.word);
            return failed({hopeless ? "game-constant"_code : "game-split"_code});
        }
        if (const auto exponent = challenge.breaking_exponent(*game.word, *game.split))
            return failed({"game-exponent"_code},
                          {{.code = "game-try-exponent"_code, .numbers = {*exponent}}});
        fault.remark.code = "game-word"_code;
    }
    if (refutes && game.constant) {
        const BestWord best = best_word({language, lemma, *game.constant, budget});
        if (best.wins && best.word)
            fault.hints = {{.code = "game-try-word"_code, .word = names_of(*best.word, language.alphabet)}};
    }
    return mark_of({fault});
}

std::optional<PumpingMoves> solve_pumping(const SetBuilder& language, Lemma lemma, PumpingSide side,
                                          Budget& budget) {
    const Challenge challenge{language, lemma, best_constant(language, lemma, budget), budget};
    const BestWord best = best_word(challenge);
    if (best.wins != (side == PumpingSide::refuter)) return std::nullopt;

    PumpingMoves moves{side};
    if (side == PumpingSide::defender) moves.constant = challenge.constant;
    if (!best.word) return moves;
    const Cuts split = challenge.best_split(*best.word);
    if (side == PumpingSide::defender) {
        moves.split = split;
        return moves;
    }
    std::string typed;
    for (const Terminal letter : *best.word) typed += language.alphabet.name(letter);
    moves.word = typed;
    moves.exponent = challenge.breaking_exponent(*best.word, split);
    return moves;
}

} // namespace derivo::exercise
