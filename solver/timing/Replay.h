#pragma once

#include "solver/problem/Plan.h"

#include <cstdint>
#include <vector>

namespace tandem {

struct ReplayOptions {
    int days = 1;
    std::uint64_t seed = 1;
    double sharedSpread = 0; ///< The standard deviation of log time that all drives of a day have in common.
    double meanPace = 1;     ///< The true mean time over the table's.
};

struct StopRisk {
    Seconds earlyArrival;   ///< The 10th percentile.
    Seconds lateArrival;    ///< The 90th.
    double onTime = 1;      ///< The chance.
    double flatBattery = 0; ///< The chance that its sortie outlasts the planned endurance; zero for a truck's stop.

    bool operator==(const StopRisk&) const = default;
};

/// Drives a plan many times, and returns the risk of each job. A drive's time is log-normal, with the table's
/// variability. The driver knows only the sheet: breaks stay at their halts, and launches keep their holds.
std::vector<StopRisk> replay(const Problem& problem, Plan plan, const ReplayOptions& options);

} // namespace tandem
