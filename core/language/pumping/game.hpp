// The pumping lemma as a game of four moves. The defender names a constant n, the refuter a word of the
// language with |z| ≥ n, the defender a split, and the refuter an i. The refuter wins if u vⁱ w xⁱ y is
// outside the language.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>

#include "language/pumping/challenge.hpp"

namespace derivo {

enum class PumpingSide : std::uint8_t { refuter, defender };

/// What the student has played so far. The computer ignores any of its own, but for the constant.
struct PumpingMoves {
    PumpingSide side = PumpingSide::refuter;
    std::optional<std::size_t> constant;
    /// As typed: it may have powers of the constant.
    std::optional<std::string> word;
    std::optional<Cuts> split;
    std::optional<std::size_t> exponent;
};

/// The legal moves of both players, up to the first that the student has yet to make.
struct PumpingGame {
    std::optional<std::size_t> constant;
    std::optional<Word> word;
    std::optional<Cuts> split;
    std::optional<std::size_t> exponent;
    /// Why the student's next move was not allowed.
    std::optional<Refusal> fault;
    /// The defender also wins if the computer finds no word to play.
    std::optional<PumpingSide> winner;
};

/// The computer's moves depend only on the arguments. It searches as in best_word and Challenge.
/// If `constant` is given when the student refutes, the computer plays it instead of choosing.
[[nodiscard]] PumpingGame play_pumping(const SetBuilder& language, Lemma lemma, const PumpingMoves& moves,
                                       Budget& budget);

} // namespace derivo
