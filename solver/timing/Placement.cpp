#include "solver/timing/Placement.h"

#include "solver/timing/RouteTimer.h"

#include <algorithm>

namespace tandem {
namespace {

struct Cheapest {
    const Problem& problem;
    const Truck& truck;
    const Penalties& penalties;
    Route route = {};
    Money cost = Money::unlimited();

    void consider(const Route& variant) {
        if (const Money its = penalties.costOf(totalsOf(problem, truck, variant)); its < cost) {
            cost = its;
            route = variant;
        }
    }

    std::optional<Route> result() const { return cost.isLimited() ? std::optional(route) : std::nullopt; }
};

} // namespace

Route withTruckStop(const Truck& truck, Route route, StopIndex customer, int after) {
    route.addStop(customer, after, truck.waitsForDrone());
    return route;
}

std::optional<Route> withCheapestTruckStop(const Problem& problem, const Truck& truck, const Penalties& penalties,
                                           const Route& route, StopIndex customer) {
    Cheapest cheapest{problem, truck, penalties};
    for (int after = truck.commitment.fixedLegs; after < route.last(); ++after)
        cheapest.consider(withTruckStop(truck, route, customer, after));
    return cheapest.result();
}

std::optional<Route> withCheapestSortie(const Problem& problem, const Truck& truck, const Penalties& penalties,
                                        Route route, StopIndex customer) {
    if (!truck.drone || truck.drone->isGrounded)
        return std::nullopt;
    Cheapest cheapest{problem, truck, penalties};
    const bool parked = truck.waitsForDrone();
    for (int launch = std::max(truck.commitment.fixedLegs, parked ? 1 : 0); launch < route.last(); ++launch) {
        Seconds leastDriving;
        for (int land = launch + 1; land <= route.last() && route.airborneBefore(land) == nobody; ++land) {
            leastDriving += problem.travel->arcs()(route.stopAt(land - 1), route.stopAt(land)).fastest;
            const bool outlastsBattery = leastDriving > truck.drone->endurance && land < route.last();
            if (land > launch + 1 && (parked || outlastsBattery))
                continue;
            route.fly({.launch = launch, .customer = customer, .land = land});
            if (!route.fliesDepotToDepot())
                cheapest.consider(route);
            route.fly({.launch = launch, .customer = nobody, .land = land});
        }
    }
    return cheapest.result();
}

std::vector<StopIndex> takeOut(const Truck& truck, Route& route, StopIndex customer) {
    std::vector<StopIndex> stranded;
    for (const auto [launch, flown, land] : route.sorties()) {
        const bool losesEnd =
            route.stopAt(launch) == customer || (route.stopAt(land) == customer && !truck.waitsForDrone());
        if (losesEnd)
            stranded.push_back(flown);
        if (losesEnd || flown == customer)
            route.fly({.launch = launch, .customer = nobody, .land = land});
    }
    std::erase_if(route.waypoints, [&](const Waypoint& waypoint) { return waypoint.stop == customer; });
    return stranded;
}

} // namespace tandem
