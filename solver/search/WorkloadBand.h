#pragma once

#include "solver/timing/Totals.h"

namespace tandem::search {

/// Stands in for a plan's unevenness, which no route can know by itself: each pays for straying from the mean day.
struct WorkloadBand {
    Seconds least;
    Seconds most = Seconds::unlimited();
    MoneyPerSecond rate;

    /// A little narrower than even days must be, since the mean moves.
    static WorkloadBand around(Seconds mean, MoneyPerSecond rate) {
        constexpr double leeway = 0.85 * (evenRatio - 1) / (evenRatio + 1);
        return {.least = mean * (1 - leeway), .most = mean * (1 + leeway), .rate = rate};
    }

    Money costOfLong(const Truck& truck, Seconds duration) const {
        return duration > most && truck.sharesHours() ? (duration - most) * rate : Money();
    }
    Money costOfMore(const Truck& truck, Seconds duration, Seconds more) const {
        return costOfLong(truck, duration + more) - costOfLong(truck, duration);
    }
    /// Kept apart, because it falls as jobs are put back, and a rebuild counts on costs that only rise.
    Money costOfShort(Seconds duration) const { return excess(least, duration) * rate; }
};

} // namespace tandem::search
