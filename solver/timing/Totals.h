#pragma once

#include "solver/base/Units.h"

namespace tandem {

struct CostLines {
    Money drivingWage;
    Money vehicle;
    Money drone;
    Money standingWage;
    Money fixed;

    /// The paper's Z.
    Money operating() const { return drivingWage + vehicle + drone; }
    Money total() const { return operating() + standingWage + fixed; }
};

/// How far each of the paper's five limits is exceeded, summed over routes, sorties and stops.
struct Excess {
    Seconds endurance;
    Kilograms truckLoad;
    Kilograms droneLoad;
    Seconds duration;
    Seconds lateness;
    int forbiddenSorties = 0; ///< Beyond the paper: in closed airspace, out of sight, or to a truck-only stop.

    bool any() const {
        return endurance + duration + lateness > Seconds() || truckLoad + droneLoad > Kilograms() ||
               forbiddenSorties > 0;
    }
};

/// As excess(), but blind to the rounding of long sums, so that arriving exactly on time is never late.
template <class Q> constexpr Q overrun(Q amount, Q limit) { return amount - limit > Q(1e-7) ? amount - limit : Q(); }

/// The sums of a route or a plan.
struct Totals {
    CostLines cost;
    Excess excess;
    Seconds duration; ///< From departure until truck and drone are both back.
    Seconds driving;
    Seconds flying; ///< Without hovering.
    Meters driven;
    Meters flown;
    Kilograms load;

    bool feasible() const { return !excess.any(); }
    Totals& operator+=(const Totals& other);
};

} // namespace tandem
