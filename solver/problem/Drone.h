#pragma once

#include "solver/base/Matrix.h"
#include "solver/base/Units.h"
#include "solver/problem/Route.h"

#include <algorithm>
#include <memory>

namespace tandem {

/// A drone's way from one stop to another. Both values are unlimited where the airspace is closed.
struct FlightLeg {
    Meters distance;
    Seconds time;

    static constexpr FlightLeg closed() { return {.distance = Meters::unlimited(), .time = Seconds::unlimited()}; }
    bool isOpen() const { return time.isLimited(); }
    /// A closed leg is reported as a violation, and must not make the rest of the schedule infinite.
    FlightLeg orNothing() const { return isOpen() ? *this : FlightLeg(); }
};

using FlightTable = Matrix<FlightLeg>;

struct Drone {
    Kilograms capacity;
    Seconds endurance;        ///< Of a full charge with no parcel, from the start of launch to the end of recovery.
    double fullLoadDrain = 1; ///< How many times faster a parcel of `capacity` empties the battery.
    double reserve = 0;       ///< The share of a charge that is never planned.
    Seconds launch;
    Seconds recovery;
    Seconds drop;
    double costFactor = 0;              ///< The paper's alpha.
    Meters sight = Meters::unlimited(); ///< The furthest that it may fly from its launch point.
    bool truckWaits = false;            ///< The truck stays parked, and the drone returns to the stop it left.
    bool isGrounded = false; ///< It flies no sorties but those that its truck's commitment has flown already.
    std::shared_ptr<const FlightTable> flights;

    const FlightLeg& leg(StopIndex from, StopIndex to) const { return (*flights)(from, to); }

    /// Power rises linearly with the parcel's weight, and is charged for the whole sortie.
    Seconds fullChargeWith(Kilograms parcel) const {
        return fullLoadDrain == 1 ? endurance : endurance / (1 + ((fullLoadDrain - 1) * (parcel / capacity)));
    }
    Seconds enduranceWith(Kilograms parcel) const { return fullChargeWith(parcel) * (1 - reserve); }

    bool hasAirspace(StopIndex from, StopIndex customer, StopIndex to) const {
        return leg(from, customer).isOpen() && leg(customer, to).isOpen();
    }

    /// Measured along the flight path, which is never shorter than the line of sight.
    bool staysInSight(StopIndex from, StopIndex customer, StopIndex to) const {
        return !sight.isLimited() || std::max(leg(from, customer).distance, leg(from, to).distance) <= sight;
    }

    bool operator==(const Drone&) const = default;
};

} // namespace tandem
