#include <algorithm>
#include <cstdint>
#include <optional>

#include "calls/calls.hpp"
#include "json/grammar_json.hpp"
#include "json/pumping_json.hpp"
#include "json/set_builder_json.hpp"
#include "json/tree_json.hpp"
#include "language/pumping/cases.hpp"
#include "language/pumping/pumpable_word.hpp"
#include "language/pumping/repetition.hpp"
#include "language/set_builder/first_words.hpp"
#include "parse/parse_trees.hpp"
#include "parse/recogniser.hpp"

namespace derivo {
namespace {

Json pumping_constant_json(const PumpingConstant& constant) {
    std::uint64_t value = 1;
    constexpr std::uint64_t largest_shown = 1'000'000'000'000;
    for (std::size_t i = 0; i < constant.exponent && value <= largest_shown; ++i) value *= constant.base;
    Json json;
    json["base"] = constant.base;
    json["exponent"] = constant.exponent;
    json["chomsky"] = constant.by_chomsky_form;
    json["value"] = value <= largest_shown ? Json(value) : Json();
    return json;
}

Json pumped_json(const ParseRequest& parsed, const ParseTree& tree, const Repetition& repetition,
                 std::size_t i, Budget& budget) {
    const ParseTree grown = pumped_tree(tree, repetition, i);
    const Word word = pumped(parsed.word, repetition.in_word, i);
    NameWriter name(parsed.grammar.vocabulary());
    Json json;
    json["exponent"] = i;
    json["tree"] = tree_json(grown, parsed.grammar, name);
    json["word"] = names_json(word, parsed.grammar.vocabulary());
    json["accepted"] = Recogniser(parsed.grammar).accepts(word, Algorithm::automatic, budget);
    Json& repeated = json["repeated"] = Json::array();
    const Cuts& rules = repetition.in_rules;
    for (std::size_t copy = 0; copy <= i; ++copy) repeated.push_back(rules.v + copy * (rules.w - rules.v));
    return json;
}

Json pump_call(const Field& request, Budget& budget) {
    constexpr std::size_t most_repetitions = 50;
    const Field options = request["options"];
    const std::uint64_t exponent = options["exponent"].natural_or(1);
    limits::pumping_exponent.check(exponent);
    const ParseRequest parsed = parse_request_from(request, budget);
    const Vocabulary& vocabulary = parsed.grammar.vocabulary();

    ParseTrees trees(parsed.grammar, parsed.word, budget);
    std::optional<ParseTree> tree = trees.tree(tree_number_from(options["tree"]));
    if (!tree) tree = trees.tree(0);
    std::vector<Repetition> repetitions =
        tree ? repetitions_in(*tree, parsed.grammar) : std::vector<Repetition>();
    repetitions.resize(std::min(repetitions.size(), most_repetitions));

    Json json;
    json["constant"] = pumping_constant_json(pumping_constant(parsed.grammar));
    json["accepted"] = tree.has_value();
    Json& listed = json["repetitions"] = Json::array();
    for (const Repetition& repetition : repetitions) {
        listed.push_back(
            {{"variable", vocabulary.name(repetition.variable)}, {"split", cuts_json(repetition.in_word)}});
    }
    if (repetitions.empty()) {
        const PumpableWord other = pumpable_word(parsed.grammar, budget);
        json["finite"] = other.finite;
        if (other.word) json["suggestion"] = names_json(*other.word, vocabulary);
        return json;
    }
    const auto chosen = static_cast<std::size_t>(
        std::min<std::uint64_t>(options["repetition"].natural_or(0), repetitions.size() - 1));
    json["finite"] = false;
    json["pumped"] =
        pumped_json(parsed, *tree, repetitions[chosen], static_cast<std::size_t>(exponent), budget);
    json["pumped"]["repetition"] = chosen;
    return json;
}

Json pumping_case_json(const PumpingCase& group, const Word& word, const Vocabulary& alphabet) {
    Json json;
    json["first"] = group.first;
    json["last"] = group.last;
    json["splits"] = group.splits;
    if (group.survivor) json["survivor"] = cuts_json(*group.survivor);
    Json& breaks = json["breaks"] = Json::array();
    for (const PumpingCase::Break& used : group.breaks) {
        Json& entry = breaks.emplace_back();
        entry["exponent"] = used.exponent;
        entry["splits"] = used.splits;
        entry["example"] = cuts_json(used.example);
        entry["pumped"] = names_json(pumped(word, used.example, used.exponent), alphabet);
    }
    return json;
}

/// Precondition: the game has its four moves.
Json pumping_review_json(const PumpingGame& game, const Challenge& challenge) {
    const Word& word = *game.word;
    const Vocabulary& alphabet = challenge.language.alphabet;
    Json json;
    json["pumped"] = names_json(pumped(word, *game.split, *game.exponent), alphabet);
    json["triedUpTo"] = last_exponent_tried(word);
    if (const auto i = challenge.breaking_exponent(word, *game.split)) json["breakingExponent"] = *i;
    for (const LetterBlock& block : blocks_of(word)) json["blocks"].push_back(alphabet.name(block.letter));
    for (const PumpingCase& group : cases_of(challenge, word))
        json["cases"].push_back(pumping_case_json(group, word, alphabet));
    return json;
}

Json pumping_game_call(const Field& request, Budget& budget) {
    const SetBuilder language = set_builder_from(request["language"]);
    const Lemma lemma = lemma_from(request["moves"]["lemma"]);
    const PumpingGame game = play_pumping(language, lemma, pumping_moves_from(request["moves"]), budget);

    Json json;
    json["alphabet"] = names_json(language.alphabet.terminals(), language.alphabet);
    if (game.constant) json["constant"] = *game.constant;
    if (game.word) json["word"] = names_json(*game.word, language.alphabet);
    if (game.split) json["split"] = cuts_json(*game.split);
    if (game.winner) json["winner"] = game.winner == PumpingSide::refuter ? "refuter" : "defender";
    if (game.fault) json["fault"] = {{"reason", game.fault->reason.text}, {"details", game.fault->details}};
    if (game.exponent) {
        json["exponent"] = *game.exponent;
        json["review"] = pumping_review_json(game, {language, lemma, *game.constant, budget});
    }
    return json;
}

/// The first words show at a glance whether the text was understood.
Json set_builder_call(const Field& request, Budget& budget) {
    constexpr std::size_t words_shown = 8;
    const SetBuilder language = set_builder_from(request["language"]);
    Json json;
    json["alphabet"] = names_json(language.alphabet.terminals(), language.alphabet);
    Json& words = json["firstWords"] = Json::array();
    for (const Word& word : first_words(language, words_shown, budget))
        words.push_back(names_json(word, language.alphabet));
    return json;
}

} // namespace

Calls pumping_calls() {
    return {{"pump", pump_call}, {"pumpingGame", pumping_game_call}, {"setBuilder", set_builder_call}};
}

} // namespace derivo
