#pragma once

#include "solver/base/Matrix.h"
#include "solver/base/Units.h"
#include "solver/problem/Job.h"
#include "solver/problem/Phases.h"
#include "solver/problem/Route.h"
#include "solver/problem/Sky.h"

#include <algorithm>
#include <memory>
#include <optional>

namespace tandem {

/// A drone's way from one place to another.
struct FlightLeg {
    Meters distance;
    Seconds time;

    /// A leg that airspace or wind forbids. It keeps the straight distance, for a drone that has no other way down.
    static constexpr FlightLeg closed(Meters straight) { return {.distance = straight, .time = Seconds::unlimited()}; }
    bool isOpen() const { return time.isLimited(); }
};

using FlightTable = Matrix<FlightLeg>;

/// On one truck.
constexpr int mostDrones = 4;

struct Drone {
    Kilograms capacity;
    Speed speed = Speed(1);   ///< In still air.
    Seconds endurance;        ///< Of a full charge with no parcel, from the start of launch to the end of recovery.
    double fullLoadDrain = 1; ///< How many times faster a parcel of `capacity` empties the battery.
    double reserve = 0;       ///< The share of a charge that is never planned.
    Seconds launch;
    Seconds recovery;
    Seconds drop;
    double costFactor = 0;              ///< The paper's alpha.
    Meters sight = Meters::unlimited(); ///< The furthest that it may fly from its launch point.
    Meters walk;                        ///< A customer nearer than this to where it launches or lands is the driver's.
    bool truckWaits = false;            ///< The truck stays parked, and the drone returns to the place it left.
    bool isHeld = true;                 ///< Its launches wait until they are needed. Without windows, none does.
    bool isGrounded = false;            ///< It is not launched again.
    std::shared_ptr<const FlightTable> flights; ///< In still air.
    std::shared_ptr<const Sky> sky;             ///< Null on a calm day with no closed hour.
    CubicMeters volume = CubicMeters::unlimited();
    int parcels = 1; ///< The most in one sortie.
    std::optional<Phases>
        phases;           ///< Without them, a whole sortie is charged at the rate of the load that it takes off with.
    Seconds swap;         ///< The driver's time for a fresh battery, before any launch but the first.
    bool isSpent = false; ///< It has flown already.

    const FlightLeg& leg(PlaceIndex from, PlaceIndex to) const { return (*flights)(from, to); }
    /// The leg in the wind that it starts in, with its climb and descent.
    FlightLeg leg(PlaceIndex from, PlaceIndex to, Seconds start) const {
        FlightLeg flight = leg(from, to);
        if (sky && flight.isOpen())
            flight.time = sky->timeOf(from, to, flight.distance, speed, start);
        if (phases && flight.time > Seconds()) [[unlikely]]
            flight.time += phases->climb + phases->descent;
        return flight;
    }
    bool mayBeAloft(Window during) const { return !sky || sky->allows(during); }

    /// Power rises linearly with the parcel's weight.
    Seconds fullChargeWith(Kilograms parcel) const {
        return fullLoadDrain == 1 ? endurance : endurance / (1 + ((fullLoadDrain - 1) * (parcel / capacity)));
    }
    Seconds enduranceWith(Kilograms parcel) const { return fullChargeWith(parcel) * (1 - reserve); }
    /// How long a sortie with one parcel and legs of these times may last, if it hovers for the rest before it lands.
    /// This only shortlists; the SortieTimer has the true figure.
    Seconds estimateEndurance(Kilograms parcel, Seconds out, Seconds back) const {
        if (!phases) [[likely]]
            return enduranceWith(parcel);
        const Phases::Drain loaded = phases->at(parcel / capacity);
        const Phases::Drain& empty = phases->byLoad.front();
        const double used = phases->usedHandling(loaded, launch + drop) + phases->usedFlying(loaded, out) +
                            phases->usedFlying(empty, back) + phases->usedHandling(empty, recovery);
        return launch + out + drop + back + recovery + Seconds((1 - reserve - used) / empty.hover);
    }

    /// Whether, by that estimate, the battery lasts for those legs with no hovering at all.
    bool mayReach(Kilograms parcel, Seconds out, Seconds back) const {
        return (out + back).isLimited() &&
               launch + out + drop + back + recovery <= estimateEndurance(parcel, out, back);
    }

    bool fits(const Job& job) const { return job.volume <= volume && !job.isPickupOnly() && job.pickup.isNothing(); }
    bool mayFly(const Job& job) const { return !isGrounded && !job.truckOnly && job.weight <= capacity && fits(job); }

    /// Measured along the flight path, which is never shorter than the line of sight.
    bool sees(PlaceIndex launchedAt, PlaceIndex place) const {
        return !sight.isLimited() || leg(launchedAt, place).distance <= sight;
    }

    bool isWorthFlying(const FlightLeg& flight) const { return flight.distance >= walk; }

    bool operator==(const Drone&) const = default;
};

} // namespace tandem
