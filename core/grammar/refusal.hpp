// The one exception of the core: a request that will not be answered, with its cause as data.
#pragma once

#include <cstdint>
#include <exception>
#include <string>
#include <utility>
#include <vector>

#include "grammar/code.hpp"

namespace derivo {

struct Refusal : std::exception {
    enum class Kind { invalid, limit, not_context_free };

    Kind kind;
    Code reason;
    /// What the reason's sentence mentions: names and numbers.
    std::vector<std::string> details;

    Refusal(Kind of_kind, Code for_reason, std::vector<std::string> with_details)
        : kind(of_kind), reason(for_reason), details(std::move(with_details)) {}

    [[nodiscard]] static Refusal invalid(Code why, std::vector<std::string> mentioned = {}) {
        return {Kind::invalid, why, std::move(mentioned)};
    }
    [[nodiscard]] static Refusal limit(Code why, std::uint64_t most) {
        return {Kind::limit, why, {std::to_string(most)}};
    }

    /// Codes are string literals, so they end in a null.
    [[nodiscard]] const char* what() const noexcept override { return reason.text.data(); }
};

/// A stated bound on a size.
struct Limit {
    std::uint64_t most;
    Code reason;

    void check(std::uint64_t size) const {
        if (size > most) throw Refusal::limit(reason, most);
    }
};

} // namespace derivo
