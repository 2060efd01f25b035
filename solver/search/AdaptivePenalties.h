#pragma once

#include "solver/timing/Penalties.h"

#include <array>

namespace tandem::search {

/// Rates that keep the search on the edge of each limit: one rises while its limit is often broken, and falls while
/// it is kept. Good plans fill their trucks and shifts, and the way between two of them often leads over the edge.
/// This is the strategic oscillation of Gendreau, Hertz and Laporte (1994), with a target share as in Vidal (2022).
class AdaptivePenalties {
public:
    static constexpr int period = 12; ///< Observations between two adjustments.

    explicit AdaptivePenalties(const Penalties& strict);

    const Penalties& rates() const { return rates_; }

    /// Notes the state of the current solution, every few iterations. A limit counts as broken when it is exceeded by
    /// more than `tolerance`, a share of the plan's hours or load.
    void observe(const Totals& totals, double tolerance);

    /// Starts again from rates that a hot run can move under.
    void soften();
    /// For long runs, which a rate that swings widely would shake apart while they cool.
    void steady();
    void setKeenness(double keenness) { rates_.keenness = keenness; }
    void setToll(Seconds toll) { rates_.toll = toll; }

private:
    struct Dial {
        double share = 1; ///< Of the strict rate.
        int broken = 0;   ///< Observations in this period.
    };

    void adjust();
    void setRates();

    Penalties strict_;
    Penalties rates_;
    /// Endurance, truck load, duration, lateness, exposure, unevenness. A drone is never overloaded.
    std::array<Dial, 6> dials_;
    int observed_ = 0;
    double notch_ = 1.12;
};

} // namespace tandem::search
