// A set of positions as a row of bits, in blocks of 128: one wasm SIMD register.
#pragma once

#include <bit>
#include <cstddef>
#include <cstdint>

#ifdef __wasm_simd128__
#include <wasm_simd128.h>
#endif

namespace derivo {

struct alignas(16) BitBlock {
    static constexpr std::size_t bits = 128;
    std::uint64_t halves[2] = {};
};

[[nodiscard]] constexpr std::size_t blocks_for(std::size_t bits) {
    return (bits + BitBlock::bits - 1) / BitBlock::bits;
}

[[nodiscard]] inline bool has_bit(const BitBlock* row, std::size_t bit) {
    return (row[bit / BitBlock::bits].halves[bit / 64 % 2] >> bit % 64 & 1) != 0;
}

inline void set_bit(BitBlock* row, std::size_t bit) {
    row[bit / BitBlock::bits].halves[bit / 64 % 2] |= std::uint64_t{1} << bit % 64;
}

/// Whether the row has every bit below `count`.
[[nodiscard]] inline bool is_full_below(const BitBlock* row, std::size_t count) {
    for (std::size_t bit = 0; bit < count; bit += 64) {
        const std::uint64_t missing = ~row[bit / BitBlock::bits].halves[bit / 64 % 2];
        if (missing != 0) return bit + std::countr_zero(missing) >= count;
    }
    return true;
}

/// row ∪= other, over their first blocks.
inline void unite_rows(BitBlock* row, const BitBlock* other, std::size_t blocks) {
    for (std::size_t i = 0; i < blocks; ++i) {
#ifdef __wasm_simd128__
        wasm_v128_store(row + i, wasm_v128_or(wasm_v128_load(row + i), wasm_v128_load(other + i)));
#else
        row[i].halves[0] |= other[i].halves[0];
        row[i].halves[1] |= other[i].halves[1];
#endif
    }
}

} // namespace derivo
