#include "notation/names.hpp"

namespace derivo::notation {

std::uint32_t Names::after(std::uint32_t node, std::string_view bytes) const {
    for (const char byte : bytes) {
        node = nodes_[node].child;
        while (node != nowhere && nodes_[node].byte != byte) node = nodes_[node].sibling;
    }
    return node;
}

void Names::add(std::string_view name) {
    std::uint32_t node = root;
    for (const char& byte : name) {
        std::uint32_t next = after(node, {&byte, 1});
        if (next == nowhere) {
            next = static_cast<std::uint32_t>(nodes_.size());
            nodes_.push_back({byte, false, nowhere, nodes_[node].child});
            nodes_[node].child = next;
        }
        node = next;
    }
    nodes_[node].ends_name = true;
}

std::size_t Names::longest_at(Letters letters) const {
    // In bytes. A longer name is found only when it stands apart, which keeps reading linear.
    constexpr std::size_t longest_glued = 24;
    std::size_t longest = 0;
    std::size_t bytes = 0;
    std::uint32_t node = root;
    for (std::size_t at = 0; at < letters.size() && node != nowhere; ++at) {
        if ((bytes += letters[at].name.size()) > longest_glued) break;
        node = after(node, letters[at].name);
        if (nodes_[node].ends_name) longest = at + 1;
    }
    return longest;
}

bool Names::spell(Letters letters) const {
    while (const std::size_t size = longest_at(letters)) letters = letters.subspan(size);
    return letters.empty();
}

} // namespace derivo::notation
