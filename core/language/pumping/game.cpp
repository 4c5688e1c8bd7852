#include "language/pumping/game.hpp"

#include "language/pumping/best_word.hpp"

namespace derivo {
namespace {

Word legal_word(const Challenge& challenge, const std::string& typed) {
    Vocabulary alphabet = challenge.language.alphabet;
    Word word =
        read_word_with_powers(typed, challenge.constant, limits::pumping_word, alphabet, challenge.budget);
    if (!contains(challenge.language, word, challenge.budget))
        throw Refusal::invalid("pumping-word-outside"_code);
    if (word.size() < challenge.constant) {
        throw Refusal::invalid("pumping-word-short"_code,
                               {std::to_string(word.size()), std::to_string(challenge.constant)});
    }
    return word;
}

void play_refuter(PumpingGame& game, const Challenge& challenge, const PumpingMoves& moves) {
    if (!moves.word) return;
    try {
        game.word = legal_word(challenge, *moves.word);
        game.split = challenge.best_split(*game.word);
        if (moves.exponent) limits::pumping_exponent.check(*moves.exponent);
        game.exponent = moves.exponent;
    } catch (const Refusal& refusal) {
        if (game.word && !game.split) throw;
        game.fault = refusal;
    }
}

void play_defender(PumpingGame& game, const Challenge& challenge, const PumpingMoves& moves) {
    game.word = best_word(challenge).word;
    if (!game.word) game.winner = PumpingSide::defender;
    if (!game.word || !moves.split) return;
    if (const std::optional<Code> fault = challenge.fault_of(*moves.split, *game.word)) {
        game.fault = Refusal::invalid(*fault, {std::to_string(challenge.constant)});
        return;
    }
    game.split = moves.split;
    game.exponent = challenge.breaking_exponent(*game.word, *game.split).value_or(2);
}

} // namespace

PumpingGame play_pumping(const SetBuilder& language, Lemma lemma, const PumpingMoves& moves, Budget& budget) {
    PumpingGame game;
    const bool refutes = moves.side == PumpingSide::refuter;
    if (moves.constant && (*moves.constant == 0 || *moves.constant > limits::game_constant.most)) {
        game.fault = Refusal::limit(limits::game_constant.reason, limits::game_constant.most);
        return game;
    }
    game.constant = refutes && !moves.constant ? best_constant(language, lemma, budget) : moves.constant;
    if (!game.constant) return game;

    const Challenge challenge{language, lemma, *game.constant, budget};
    (refutes ? play_refuter : play_defender)(game, challenge, moves);
    if (game.exponent) {
        const bool broken = challenge.breaks(*game.exponent, *game.word, *game.split);
        game.winner = broken ? PumpingSide::refuter : PumpingSide::defender;
    }
    return game;
}

} // namespace derivo
