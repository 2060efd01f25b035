#include "solver/timing/Triage.h"

#include "solver/timing/Totals.h"

#include <algorithm>

namespace tandem {

bool canBeServed(const Problem& problem, StopIndex customer) {
    const Stop& stop = problem.stops[customer];
    const auto carries = [&](const Truck& truck) { return stop.weight <= truck.capacity; };
    if (!stop.reachable)
        return false;
    if (stop.truck)
        return carries(problem.trucks[*stop.truck]) && !problem.trucks[*stop.truck].commitment.isWholeRoute();
    return std::ranges::any_of(problem.trucks,
                               [&](const Truck& truck) { return carries(truck) && truck.takesFreeStops(); });
}

std::vector<StopIndex> servableCustomers(const Problem& problem) {
    std::vector<bool> committed(problem.stops.size());
    for (const Truck& truck : problem.trucks)
        for (const Waypoint& waypoint : truck.commitment.route.waypoints)
            committed[waypoint.stop] = committed[waypoint.airborne] = true;
    std::vector<StopIndex> customers;
    for (StopIndex customer = 1; customer < problem.stopCount(); ++customer)
        if (!committed[customer] && canBeServed(problem, customer))
            customers.push_back(customer);
    return customers;
}

Seconds earliestArrival(const Problem& problem, StopIndex customer) {
    Seconds soonest = problem.travel->time(depot, customer, problem.departure);
    for (const Truck& truck : problem.trucks) {
        if (!truck.mayFly(problem.stops[customer]) || truck.drone->truckWaits)
            continue;
        const Drone& drone = *truck.drone;
        const Seconds outbound = drone.launch + drone.leg(depot, customer).time;
        if (outbound + drone.drop + drone.recovery <= drone.enduranceWith(problem.stops[customer].weight))
            soonest = std::min(soonest, outbound);
    }
    return problem.departure + soonest;
}

Problem triaged(Problem problem) {
    for (StopIndex customer = 1; customer < problem.stopCount(); ++customer) {
        Stop& stop = problem.stops[customer];
        if (stop.reachable && overrun(earliestArrival(problem, customer), stop.window.closes) > Seconds())
            stop.window.closes = Seconds::unlimited();
    }
    return problem;
}

} // namespace tandem
