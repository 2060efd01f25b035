#pragma once

#include "solver/problem/Plan.h"

#include <cstdint>
#include <vector>

namespace tandem {

/// How uncertain a plan's legs are. Each leg's time is log-normal around its prediction.
struct Uncertainty {
    std::vector<std::vector<double>> legSpreads; ///< By truck and drive: the standard deviation of log time.
    double sharedSpread = 0;                     ///< The part of each that all legs of a day have in common.
    double meanPace = 1;                         ///< The true mean time over the table's.
};

struct StopRisk {
    Seconds earlyArrival;   ///< The 10th percentile.
    Seconds lateArrival;    ///< The 90th.
    double onTime = 1;      ///< The chance.
    double flatBattery = 0; ///< The chance that its sortie outlasts the planned endurance; zero for a truck's stop.

    bool operator==(const StopRisk&) const = default;
};

/// Drives a plan many times with leg times drawn at random. The breaks stay where the plan has them.
/// Returns the risk of each job.
std::vector<StopRisk> replay(const Problem& problem, const Plan& plan, const Uncertainty& uncertainty, int days,
                             std::uint64_t seed);

} // namespace tandem
