// A search or a proof that runs out of budget has not failed the request: it has nothing to say.
#pragma once

#include "grammar/refusal.hpp"

namespace derivo {

/// What `job` returns, or its type's default (false, absent) if it meets a limit.
template <class Job>
[[nodiscard]] auto within_limits(const Job& job) -> decltype(job()) {
    try {
        return job();
    } catch (const Refusal& refusal) {
        if (refusal.kind != Refusal::Kind::limit) throw;
        return {};
    }
}

} // namespace derivo
