// Open-ended jobs are bounded by work done, not by time, so that their answers repeat.
// A unit is roughly one pass of an inner loop.
#pragma once

#include <cstdint>
#include <functional>
#include <utility>

#include "grammar/refusal.hpp"

namespace derivo {

class Budget {
public:
    /// Hears, now and then, how much of the job is done, from 0 to 1.
    using Listener = std::function<void(double)>;

    static constexpr std::uint64_t standard = 4'000'000'000;

    explicit Budget(std::uint64_t work = standard, Listener listener = {})
        : total_(work), listener_(std::move(listener)) {}

    /// For jobs that must finish: refuses with a limit once the work runs out.
    void spend(std::uint64_t work = 1) {
        if (!try_spend(work)) throw Refusal::limit("too-much-work"_code, total_);
    }

    /// For searches that can answer "unknown": false once the work runs out.
    [[nodiscard]] bool try_spend(std::uint64_t work = 1) {
        spent_ += work;
        return spent_ <= total_;
    }

    /// Cheap enough for an outer loop: the listener hears only when enough work has gone by.
    void report_progress(std::uint64_t done, std::uint64_t of) {
        if (!listener_ || spent_ < last_report_ + work_between_reports) return;
        last_report_ = spent_;
        listener_(static_cast<double>(done) / static_cast<double>(of));
    }

    /// A budget of its own for one search, heard by the same listener.
    [[nodiscard]] Budget portion(std::uint64_t work) const { return Budget(work, listener_); }

    [[nodiscard]] std::uint64_t spent() const { return spent_; }
    [[nodiscard]] std::uint64_t total() const { return total_; }

private:
    static constexpr std::uint64_t work_between_reports = 1'000'000;

    std::uint64_t total_;
    std::uint64_t spent_ = 0;
    std::uint64_t last_report_ = 0;
    Listener listener_;
};

} // namespace derivo
