#pragma once

#include "solver/base/Units.h"

#include <chrono>
#include <cmath>
#include <cstdint>
#include <optional>
#include <stop_token>

namespace tandem {

/// How long a search may run. It ends at the first limit that it meets.
struct Limits {
    Seconds time = Seconds(10);
    std::optional<std::int64_t> iterations; ///< For each thread. With unlimited time, a seed fixes the plan.

    Limits times(double share) const {
        return {.time = time * share,
                .iterations = iterations
                                  ? std::optional<std::int64_t>(std::llround(share * static_cast<double>(*iterations)))
                                  : std::nullopt};
    }
};

/// Measures a running search against its limits.
class Budget {
public:
    Budget(Limits limits, std::stop_token stop) : limits_(limits), stop_(std::move(stop)) {}

    Seconds elapsed() const { return Seconds(std::chrono::duration<double>(Clock::now() - started_).count()); }

    bool isTimed() const { return limits_.time.isLimited(); }

    /// The share that is used up after `iterations`: 1 when the search must end.
    double spent(std::int64_t iterations) const;

private:
    using Clock = std::chrono::steady_clock;

    Limits limits_;
    std::stop_token stop_;
    Clock::time_point started_ = Clock::now();
};

} // namespace tandem
