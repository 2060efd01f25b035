#pragma once

#include "solver/problem/Truck.h"
#include "solver/timing/Event.h"

namespace tandem {

struct CostLines {
    Money drivingWage;
    Money vehicle;
    Money drone;
    Money standingWage;
    Money fixed;
    Money overtime;

    /// The paper's Z.
    Money operating() const { return drivingWage + vehicle + drone; }
    Money total() const { return operating() + standingWage + fixed + overtime; }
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

    // No violations, but what a DelayPropagator expects of slow traffic:
    Seconds exposure; ///< Lateness.
    Seconds strain;   ///< Flight beyond the endurance.

    CubicMeters truckVolume;
    int stops = 0;
    int missingParcels = 0;
    Meters range;
    Seconds priorityLateness; ///< The part of `lateness` that is of jobs with priority.

    Load load() const { return {.weight = truckLoad, .volume = truckVolume}; }
    bool any() const {
        return endurance + duration + lateness > Seconds() || truckLoad + droneLoad > Kilograms() ||
               forbiddenSorties + stops + missingParcels > 0 || truckVolume > CubicMeters() || range > Meters();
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
        case TruckVolume:
            truckVolume += violation.volume;
            break;
        case TooManyStops:
            stops += violation.stops;
            break;
        case Range:
            range += violation.distance;
            break;
        case NotAboard:
            ++missingParcels;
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

/// The longest of even days is at most so many times the shortest.
constexpr double evenRatio = 1.15;

/// The sums of a route or a plan.
struct Totals {
    CostLines cost;
    Excess excess;
    Seconds overdue;  ///< Service after Job::wantedBy.
    Seconds duration; ///< From departure until truck and drone are both back.
    Mileage mileage;
    Kilograms load; ///< Of all that is delivered.
    int stops = 0;
    Money earned; ///< The values of the optional jobs that are served.

    // Of a whole plan only:
    int unserved = 0;   ///< Jobs that must be served and that some truck allows, but that no route has.
    Money offered;      ///< The values of all optional jobs.
    Seconds unevenness; ///< How far the longest day is beyond what the shortest allows, where the problem balances.

    bool feasible() const { return !excess.any(); }
    Totals& operator+=(const Totals& other);
    bool operator==(const Totals&) const = default;
};

/// Finds a plan's unevenness.
class HoursRange {
public:
    void add(const Truck& truck, Seconds duration) {
        if (!truck.sharesHours())
            return;
        shortest_ = std::min(shortest_, duration);
        longest_ = later(longest_, duration);
    }
    Seconds unevenness() const { return overrun(longest_, evenRatio * shortest_); }

private:
    Seconds shortest_ = Seconds::unlimited();
    Seconds longest_;
};

} // namespace tandem
