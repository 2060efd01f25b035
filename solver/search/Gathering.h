#pragma once

#include "solver/base/Units.h"

#include <cmath>

namespace tandem::search {

/// A surcharge that draws the late windows together on few routes, while a run is hot.
///
/// A driver is paid until the route's latest window. Moving one of several late stops away saves nothing, so no small
/// step leads to the plans in which a truck comes home early or stays there. This charges for a soft maximum of the
/// openings instead, which falls with every such stop that leaves.
struct Gathering {
    static constexpr Seconds softness = hours(1);

    MoneyPerSecond rate;

    /// What a job adds to its route's pull, if its window opens so long after the departure.
    static double pullOf(Seconds opensAfter) { return std::exp(opensAfter / softness); }

    /// Of a route's pull growing from one sum to another.
    Money rise(double from, double to) const {
        return rate > MoneyPerSecond() ? rate * softness * std::log((1 + to) / (1 + from)) : Money();
    }
};

} // namespace tandem::search
