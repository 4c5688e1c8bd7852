#include "parse/forest/part_names.hpp"

#include <bit>
#include <boost/unordered/unordered_flat_map.hpp>
#include <utility>

namespace derivo {

PartNames::PartNames(const Word& word) {
    if (word.size() > longest_compared) return;
    numbers_.emplace_back();
    for (const Terminal letter : word) numbers_[0].push_back(letter.index);

    for (std::size_t half = 1; 2 * half <= word.size(); half *= 2) {
        const std::vector<std::uint32_t>& halves = numbers_.back();
        boost::unordered_flat_map<std::uint64_t, std::uint32_t> first_start;
        std::vector<std::uint32_t> wholes;
        for (std::uint32_t start = 0; start + 2 * half <= word.size(); ++start) {
            const std::uint64_t pair = std::uint64_t{halves[start]} << 32 | halves[start + half];
            wholes.push_back(first_start.try_emplace(pair, start).first->second);
        }
        numbers_.push_back(std::move(wholes));
    }
}

PartNames::Name PartNames::of(std::uint32_t from, std::uint32_t to) const {
    const std::uint32_t length = to - from;
    if (length == 0) return {};
    if (numbers_.empty()) return {length, from, to};
    const int k = 31 - std::countl_zero(length);
    return {length, numbers_[k][from], numbers_[k][to - (1U << k)]};
}

} // namespace derivo
