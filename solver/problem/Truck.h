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
    std::vector<Drone> drones; ///< Up to mostDrones.
    Commitment commitment;
    std::shared_ptr<const TravelTable> travel; ///< If it drives other roads than Problem::travel does.
    std::uint64_t lacks = 0;                   ///< See Job::needs.
    std::uint8_t roads = 0;                    ///< The bit of its kind; see Job::barredRoads.

    Seconds from; ///< It leaves no earlier.
    CubicMeters volume = CubicMeters::unlimited();
    int mostStops = std::numeric_limits<int>::max(); ///< With those of its drone.
    Meters range = Meters::unlimited();              ///< The most that it may drive.
    bool reloads = false;
    Seconds loading; ///< Of each trip. That of the first ends with the departure.
    Seconds overtimeAfter = Seconds::unlimited();
    MoneyPerSecond overtimePay;             ///< On top of the wage.
    Seconds loadsBy = Seconds::unlimited(); ///< Its depot gives out no parcel later.

    bool landsByHand = false; ///< At its depot too. A sortie may then fly from its start to its end.
    bool isStation = false;   ///< It never moves: its drones fly from its start, and land there by hand.
    JobIndex supply = noJob;  ///< Of a station that has no parcels until some truck has served this job.

    Load room() const { return {.weight = capacity, .volume = volume}; }
    Step reloading() const { return {.kind = Step::Kind::Reload, .place = start}; }
    Money overtimeFor(Seconds duration) const { return excess(duration, overtimeAfter) * overtimePay; }
    /// Whether, after these steps, it is still on a trip that it has left the depot for already.
    bool hasLeftFor(std::span<const Step> steps) const {
        return isUnderway() && !drawsOnDepot() && std::ranges::count(steps, Step::Kind::Reload, &Step::kind) == 0;
    }
    /// Whether it is a station that takes each parcel from its depot as it launches it.
    bool drawsOnDepot() const { return isStation && supply == noJob; }
    /// Whether a parcel that lies there can be loaded at its start.
    bool loadsFrom(const Whereabouts& place) const {
        return place.kind == Whereabouts::Kind::AnyDepot || place == Whereabouts::atDepot(start);
    }
    /// Whether the job's parcel can be on the truck after these steps.
    bool mayBoard(const Job& job, std::span<const Step> steps) const {
        return !job.needsLoading() || !hasLeftFor(steps);
    }
    /// The last place at which its drones can land.
    PlaceIndex home() const { return end.value_or(start); }
    /// Whether a drone lands there without the truck, and then stays.
    bool landsAlone(PlaceIndex place) const { return place == home() && !landsByHand; }
    bool needsDriver(const Step& step) const {
        return step.kind != Step::Kind::Drop && (step.kind != Step::Kind::Land || !landsAlone(step.place));
    }
    /// Whether even hours are asked of it.
    bool sharesHours() const { return !commitment.isClosed && !isStation; }
    bool awaitsSupply() const { return supply != noJob && !isUnderway(); }
    bool isDepot(PlaceIndex place) const { return place == start || place == home(); }
    /// A sortie does not fly from depot to depot, unless somebody is there to land it.
    bool mayFlyBetween(PlaceIndex launch, PlaceIndex landing) const {
        return landsByHand || !isDepot(launch) || !isDepot(landing);
    }
    bool isUnderway() const { return commitment.underway.has_value(); }
    /// Where its commitment leaves it.
    PlaceIndex origin() const {
        PlaceIndex place = commitment.underway ? commitment.underway->place : start;
        for (const Step& step : commitment.steps)
            place = needsDriver(step) ? step.place : place;
        return place;
    }
    /// Whether the route leaves it standing at its depot all day.
    bool idlesOn(const Route& route) const { return route.isEmpty() && !isUnderway(); }

    /// The paper's Eq. 1.
    Money legCost(Seconds time, Meters distance) const { return time * wage + distance * vehicleCost; }

    int droneCount() const { return static_cast<int>(drones.size()); }
    bool hasDrone() const { return !drones.empty(); }
    Money flightCost(FlightLeg leg, int drone = 0) const {
        return drones[drone].costFactor * legCost(leg.time, leg.distance);
    }
    bool mayFly(const Job& job) const {
        return std::ranges::any_of(drones, [&](const Drone& drone) { return drone.mayFly(job); });
    }

    bool operator==(const Truck&) const = default;
};

} // namespace tandem
