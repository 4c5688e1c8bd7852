// New exercises: draw small grammars at random until one is worth doing.
//
// This is version 1 of the generator, and links rely on it: what it gives for a seed must never change. So it
// judges a draw only by mathematical facts, never by what a method or a budget happens to yield.
#pragma once

#include <cstdint>

#include "exercise/exercise.hpp"
#include "grammar/budget.hpp"

namespace derivo::exercise {

inline constexpr std::uint64_t generator_version = 1;

enum class Difficulty : std::uint8_t { easy, medium, hard };

[[nodiscard]] Exercise generate(Kind kind, Difficulty difficulty, std::uint32_t seed, Budget& budget);

} // namespace derivo::exercise
