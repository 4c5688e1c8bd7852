// A set of positions as a row of bits, in blocks of 128: one wasm SIMD register.
#pragma once

#include <bit>
#include <cstddef>
#include <cstdint>
#include <span>

#ifdef __wasm_simd128__
#include <wasm_simd128.h>
#endif

namespace derivo {

struct alignas(16) BitBlock {
    static constexpr std::size_t bits = 128;
    std::uint64_t halves[2] = {};
};

/// A stretch is half a block, and fits one ordinary register.
inline constexpr std::size_t stretch_bits = 64;

/// The stretch that holds this bit.
template <class Block>
[[nodiscard]] auto& stretch_at(Block* row, std::size_t bit) {
    return row[bit / BitBlock::bits].halves[bit / stretch_bits % 2];
}

[[nodiscard]] inline bool has_bit(const BitBlock* row, std::size_t bit) {
    return (stretch_at(row, bit) >> bit % stretch_bits & 1) != 0;
}

inline void set_bit(BitBlock* row, std::size_t bit) {
    stretch_at(row, bit) |= std::uint64_t{1} << bit % stretch_bits;
}

/// Whether the row has every bit below `count`.
[[nodiscard]] inline bool is_full_below(const BitBlock* row, std::size_t count) {
    for (std::size_t bit = 0; bit < count; bit += stretch_bits) {
        const std::uint64_t missing = ~stretch_at(row, bit);
        if (missing != 0) return bit + std::countr_zero(missing) >= count;
    }
    return true;
}

/// row ∪= each of the others, over their first blocks. A block stays in a register until it is done.
inline void unite_rows(BitBlock* row, std::span<const BitBlock* const> others, std::size_t blocks) {
    for (std::size_t i = 0; i < blocks; ++i) {
#ifdef __wasm_simd128__
        v128_t block = wasm_v128_load(row + i);
        for (const BitBlock* other : others) block = wasm_v128_or(block, wasm_v128_load(other + i));
        wasm_v128_store(row + i, block);
#else
        BitBlock block = row[i];
        for (const BitBlock* other : others) {
            block.halves[0] |= other[i].halves[0];
            block.halves[1] |= other[i].halves[1];
        }
        row[i] = block;
#endif
    }
}

} // namespace derivo
