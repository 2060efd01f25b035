#pragma once

#include "solver/problem/Commitment.h"
#include "solver/problem/Drone.h"
#include "solver/problem/Job.h"
#include "solver/problem/TravelTable.h"

#include <limits>
#include <memory>
#include <optional>
#include <span>

namespace tandem {

struct Truck {
    PlaceIndex start = 0;              ///< Its depot, where no job lies.
    std::optional<PlaceIndex> end = 0; ///< With none, its day ends at its last step.
    Seconds backBy = Seconds::unlimited();
    Kilograms capacity = Kilograms::unlimited();
    Seconds shift = Seconds::unlimited();
    MoneyPerSecond wage;
    MoneyPerMeter vehicleCost;
    Money fixedCost;
    std::optional<Drone> drone;
    Commitment commitment;
    std::shared_ptr<const TravelTable> travel; ///< If it drives other roads than Problem::travel does.
    std::uint64_t lacks = 0;                   ///< See Job::needs.

    Seconds from; ///< It leaves no earlier.
    CubicMeters volume = CubicMeters::unlimited();
    int mostStops = std::numeric_limits<int>::max(); ///< With those of its drone.
    bool reloads = false;
    Seconds loading; ///< Of each trip. That of the first ends with the departure.
    Seconds overtimeAfter = Seconds::unlimited();
    MoneyPerSecond overtimePay;             ///< On top of the wage.
    Seconds loadsBy = Seconds::unlimited(); ///< Its depot gives out no parcel later.

    Load room() const { return {.weight = capacity, .volume = volume}; }
    Step reloading() const { return {.kind = Step::Kind::Reload, .place = start}; }
    Money overtimeFor(Seconds duration) const { return excess(duration, overtimeAfter) * overtimePay; }
    /// Whether, after these steps, it is still on a trip that it has left the depot for already.
    bool hasLeftFor(std::span<const Step> steps) const {
        return isUnderway() && std::ranges::find(steps, Step::Kind::Reload, &Step::kind) == steps.end();
    }
    /// Where its drone can land without it.
    PlaceIndex home() const { return end.value_or(start); }
    bool isDepot(PlaceIndex place) const { return place == start || place == home(); }
    bool isUnderway() const { return commitment.underway.has_value(); }
    /// Whether the route leaves it standing at its depot all day.
    bool idlesOn(const Route& route) const { return route.isEmpty() && !isUnderway(); }

    /// The paper's Eq. 1.
    Money legCost(Seconds time, Meters distance) const { return time * wage + distance * vehicleCost; }
    Money flightCost(FlightLeg leg) const { return drone->costFactor * legCost(leg.time, leg.distance); }
    bool waitsForDrone() const { return drone && drone->truckWaits; }
    bool fitsDrone(const Job& job) const {
        return job.volume <= drone->volume && !job.isPickupOnly && job.pickup.isNothing();
    }
    bool mayFly(const Job& job) const {
        return drone && !drone->isGrounded && !job.truckOnly && job.weight <= drone->capacity && fitsDrone(job);
    }

    bool operator==(const Truck&) const = default;
};

} // namespace tandem
