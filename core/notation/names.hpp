// Sets of names. One kind can be looked for at the start of a run of letters.
#pragma once

#include <boost/unordered/unordered_flat_set.hpp>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "notation/lexeme.hpp"

namespace derivo::notation {

using NameSet = boost::unordered_flat_set<std::string>;

/// A trie of bytes.
class Names {
public:
    void add(std::string_view name);
    [[nodiscard]] bool contains(std::string_view name) const { return nodes_[after(root, name)].ends_name; }

    /// How many letters make the longest name that the letters begin with: 0 if there is none.
    [[nodiscard]] std::size_t longest_at(Letters letters) const;
    /// Whether the letters are names from end to end, taking the longest each time.
    [[nodiscard]] bool spell(Letters letters) const;

private:
    /// Where every walk that leaves the trie ends.
    static constexpr std::uint32_t nowhere = 0;
    static constexpr std::uint32_t root = 1;

    struct Node {
        char byte = 0;
        bool ends_name = false;
        std::uint32_t child = nowhere;
        std::uint32_t sibling = nowhere;
    };

    [[nodiscard]] std::uint32_t after(std::uint32_t node, std::string_view bytes) const;

    std::vector<Node> nodes_{{}, {}};
};

} // namespace derivo::notation
