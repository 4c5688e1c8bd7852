// SplitMix64, written out so that a seed gives the same exercise with every compiler and in every release.
// Two throws must never be arguments of one call, since the order of those is the compiler's choice.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <utility>

namespace derivo::exercise {

class Dice {
public:
    explicit Dice(std::uint64_t seed) : state_(seed) {}

    /// From 0 to `count` − 1.
    std::size_t below(std::size_t count) {
        std::uint64_t mixed = state_ += 0x9E3779B97F4A7C15U;
        mixed = (mixed ^ (mixed >> 30U)) * 0xBF58476D1CE4E5B9U;
        mixed = (mixed ^ (mixed >> 27U)) * 0x94D049BB133111EBU;
        return static_cast<std::size_t>((mixed ^ (mixed >> 31U)) % count);
    }

    bool chance(std::size_t percent) { return below(100) < percent; }
    char one_of(std::string_view characters) { return characters[below(characters.size())]; }

    std::string shuffled(std::string characters) {
        for (std::size_t left = characters.size(); left > 1; --left)
            std::swap(characters[left - 1], characters[below(left)]);
        return characters;
    }

private:
    std::uint64_t state_;
};

} // namespace derivo::exercise
