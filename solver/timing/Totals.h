#pragma once

#include "solver/problem/Commitment.h"
#include "solver/timing/Event.h"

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
    bool operator==(const CostLines&) const = default;
};

/// How far each of the paper's five limits is exceeded, summed over routes, sorties and jobs.
struct Excess {
    Seconds endurance;
    Kilograms truckLoad;
    Kilograms droneLoad;
    Seconds duration; ///< Work beyond a shift, or beyond the time for a break.
    Seconds lateness;
    int forbiddenSorties = 0; ///< Beyond the paper: in closed airspace, out of sight, or with a truck's parcel.

    // No violations, but what a Hedge expects of slow traffic:
    Seconds exposure; ///< Lateness.
    Seconds strain;   ///< Flight beyond the endurance.

    bool any() const {
        return endurance + duration + lateness > Seconds() || truckLoad + droneLoad > Kilograms() ||
               forbiddenSorties > 0;
    }

    void add(const Violation& violation) {
        using enum Violation::Kind;
        switch (violation.kind) {
        case Endurance:
            endurance += violation.time;
            break;
        case TruckLoad:
            truckLoad += violation.weight;
            break;
        case DroneLoad:
            droneLoad += violation.weight;
            break;
        case Duration:
        case LateBreak:
            duration += violation.time;
            break;
        case Lateness:
            lateness += violation.time;
            break;
        case ClosedAirspace:
        case OutOfSight:
        case TruckOnly:
            ++forbiddenSorties;
            break;
        }
    }

    bool operator==(const Excess&) const = default;
};

/// The sums of a route or a plan.
struct Totals {
    CostLines cost;
    Excess excess;
    Seconds overdue;  ///< Service after Job::wantedBy.
    Seconds duration; ///< From departure until truck and drone are both back.
    Mileage mileage;
    Kilograms load;

    bool feasible() const { return !excess.any(); }
    Totals& operator+=(const Totals& other);
    bool operator==(const Totals&) const = default;
};

} // namespace tandem
