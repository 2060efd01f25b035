#include "solver/timing/Schedule.h"

#include <stdexcept>

namespace tandem {
namespace {

void require(bool holds, const char* rule) {
    if (!holds)
        throw std::invalid_argument(rule);
}

/// Checks the plan's shape, and returns the customers that it leaves out.
std::vector<StopIndex> unservedBy(const Problem& problem, const Plan& plan) {
    require(plan.routes.size() == problem.trucks.size(), "a plan has one route for each truck");
    std::vector<bool> served(problem.stops.size());
    const auto serve = [&](StopIndex customer) {
        require(customer > depot && customer < problem.stopCount(), "a route serves customers of its problem");
        require(!served[customer], "a customer is served once");
        served[customer] = true;
    };
    for (int truck = 0; truck < problem.truckCount(); ++truck) {
        const Route& route = plan.routes[truck];
        require(route.last() >= 1 && route.stopAt(0) == depot && route.waypoints.back() == Waypoint(),
                "a route starts and ends at the depot");
        require(!route.fliesDepotToDepot(), "a sortie does not fly from depot to depot");
        std::ranges::for_each(route.truckStops(), serve);
        for (const Sortie& sortie : route.sorties()) {
            require(problem.trucks[truck].drone.has_value(), "a sortie needs a drone");
            serve(sortie.customer);
        }
    }
    std::vector<StopIndex> unserved;
    for (StopIndex customer = 1; customer < problem.stopCount(); ++customer)
        if (!served[customer])
            unserved.push_back(customer);
    return unserved;
}

struct Recorder {
    const Problem& problem;
    const Route& route;
    RouteSchedule& result;

    void call(int position, const CallTimes& times) const {
        const StopIndex stop = route.stopAt(position);
        const Meters driven = position > 0 ? problem.travel->distance(route.stopAt(position - 1), stop) : Meters();
        result.calls.push_back({.stop = stop, .times = times, .driven = driven});
    }

    void flight(const Sortie& sortie, const FlightTimes& times) const {
        const Drone& drone = *problem.trucks[result.truck].drone;
        const auto distance = [&](StopIndex from, StopIndex to) { return drone.leg(from, to).orNothing().distance; };
        const Seconds fullCharge = drone.fullChargeWith(problem.stops[sortie.customer].weight);
        result.flights.push_back({.sortie = sortie,
                                  .times = times,
                                  .outbound = distance(route.stopAt(sortie.launch), sortie.customer),
                                  .inbound = distance(sortie.customer, route.stopAt(sortie.land)),
                                  .batteryUsed = times.enduranceUsed() / fullCharge});
    }
};

RouteSchedule scheduleRoute(const Problem& problem, int truck, const Route& route) {
    RouteSchedule result{.truck = truck};
    result.totals = RouteTimer(problem, problem.trucks[truck], route).run(Recorder{problem, route, result});
    Kilograms aboard; // Summed from the end, so that the empty truck holds exactly nothing.
    for (int position = route.last() - 1; position >= 0; --position) {
        result.calls[position].load = aboard;
        aboard += problem.stops[route.stopAt(position)].weight;
        if (route.launchesAt(position))
            aboard += problem.stops[route.airborneAfter(position)].weight;
    }
    return result;
}

void listViolations(const Problem& problem, const RouteSchedule& route, std::vector<Violation>& violations) {
    using enum Violation::Kind;
    const auto add = [&](Violation violation) {
        violation.truck = route.truck;
        if (violation.time > Seconds() || violation.weight > Kilograms())
            violations.push_back(violation);
    };
    const auto addLateness = [&](StopIndex stop, Seconds start) {
        add({.kind = Lateness, .stop = stop, .time = overrun(start, problem.stops[stop].window.closes)});
    };
    add({.kind = TruckLoad, .weight = route.totals.excess.truckLoad});
    add({.kind = Duration, .time = route.totals.excess.duration});
    for (const Call& call : std::span(route.calls).subspan(1))
        addLateness(call.stop, call.times.start);
    for (const Flight& flight : route.flights) {
        const Drone& drone = *problem.trucks[route.truck].drone;
        const StopIndex customer = flight.sortie.customer;
        addLateness(customer, flight.times.start);
        const Kilograms weight = problem.stops[customer].weight;
        const Seconds endurance = drone.enduranceWith(weight);
        add({.kind = Endurance, .stop = customer, .time = overrun(flight.times.enduranceUsed(), endurance)});
        add({.kind = DroneLoad, .stop = customer, .weight = overrun(weight, drone.capacity)});
        const StopIndex launch = route.calls[flight.sortie.launch].stop;
        const StopIndex land = route.calls[flight.sortie.land].stop;
        if (problem.trucks[route.truck].commitment.hasFlown(&flight - route.flights.data()))
            continue;
        if (problem.stops[customer].truckOnly)
            violations.push_back({.kind = TruckOnly, .truck = route.truck, .stop = customer});
        else if (drone.isGrounded || !drone.hasAirspace(launch, customer, land))
            violations.push_back({.kind = ClosedAirspace, .truck = route.truck, .stop = customer});
        else if (!drone.staysInSight(launch, customer, land))
            violations.push_back({.kind = OutOfSight, .truck = route.truck, .stop = customer});
    }
}

} // namespace

int Schedule::sortieCount() const {
    int count = 0;
    for (const RouteSchedule& route : routes)
        count += static_cast<int>(route.flights.size());
    return count;
}

Schedule schedule(const Problem& problem, const Plan& plan) {
    Schedule result{.unserved = unservedBy(problem, plan)};
    for (int truck = 0; truck < problem.truckCount(); ++truck) {
        if (plan.routes[truck].isEmpty())
            continue;
        const RouteSchedule& route = result.routes.emplace_back(scheduleRoute(problem, truck, plan.routes[truck]));
        result.totals += route.totals;
        listViolations(problem, route, result.violations);
    }
    return result;
}

} // namespace tandem
