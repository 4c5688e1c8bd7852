// The core holds no sentence meant for a person. It names each message with a code, written as a literal
// with the suffix below, and the catalogues in web/messages phrase it. A test checks that they have them all.
#pragma once

#include <cstddef>
#include <string_view>

namespace derivo {

struct Code {
    std::string_view text;
    bool operator==(const Code&) const = default;
};

constexpr Code operator""_code(const char* text, std::size_t size) {
    return {{text, size}};
}

} // namespace derivo
