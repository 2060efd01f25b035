#include "solver/paper/Construction.h"

#include "solver/timing/Placement.h"
#include "solver/timing/RouteTimer.h"
#include "solver/timing/Triage.h"

#include <algorithm>

namespace tandem::paper {
namespace {

/// Takes customers from `waiting` until none fits.
Route nearestNeighbourRoute(const Problem& problem, const Truck& truck, std::vector<StopIndex>& waiting) {
    const TravelTable& travel = *problem.travel;
    std::vector<StopIndex> stops;
    Seconds clock = problem.departure;
    Kilograms load;
    while (true) {
        const StopIndex here = stops.empty() ? depot : stops.back();
        StopIndex nearest = nobody;
        Money nearestCost = Money::unlimited();
        Seconds nearestLeave;
        for (const StopIndex customer : waiting) {
            const Stop& stop = problem.stops[customer];
            const Seconds time = travel.time(here, customer, clock);
            const Money cost = truck.legCost(time, travel.distance(here, customer));
            const Seconds leave = std::max(clock + time, stop.window.opens) + stop.service;
            if (cost >= nearestCost || load + stop.weight > truck.capacity)
                continue;
            const Seconds home = leave + travel.time(customer, depot, leave);
            if (home > std::min(problem.departure + truck.shift, problem.stops[depot].window.closes))
                continue;
            nearest = customer;
            nearestCost = cost;
            nearestLeave = leave;
        }
        if (nearest == nobody)
            return Route::through(problem.departure, stops);
        std::erase(waiting, nearest);
        stops.push_back(nearest);
        clock = nearestLeave;
        load += problem.stops[nearest].weight;
    }
}

/// Replaces `route` with `variant` if that lowers its penalised cost, which `cost` holds.
bool adoptIfCheaper(const Problem& problem, const Truck& truck, const Penalties& penalties, const Route& variant,
                    Route& route, Money& cost) {
    const Money its = penalties.costOf(totalsOf(problem, truck, variant));
    if (its >= cost * (1 - 1e-12))
        return false;
    cost = its;
    route = variant;
    return true;
}

} // namespace

Plan nearestNeighbour(const Problem& problem) {
    Plan plan;
    std::vector<StopIndex> waiting = servableCustomers(problem);
    std::vector<Kilograms> loads;
    for (const Truck& truck : problem.trucks) {
        plan.routes.push_back(nearestNeighbourRoute(problem, truck, waiting));
        loads.push_back(totalsOf(problem, truck, plan.routes.back()).load);
    }
    for (const StopIndex customer : waiting) {
        const auto lightest = std::ranges::min_element(loads);
        *lightest += problem.stops[customer].weight;
        auto& waypoints = plan.routes[lightest - loads.begin()].waypoints;
        waypoints.insert(waypoints.end() - 1, {.stop = customer});
    }
    return plan;
}

void twoOpt(const Problem& problem, const Truck& truck, const Penalties& penalties, const Budget& budget,
            Route& route) {
    Money cost = penalties.costOf(totalsOf(problem, truck, route));
    Route variant;
    for (bool improved = true; improved;) {
        improved = false;
        for (int from = 1; from < route.last() && budget.spent(0) < 1; ++from) {
            for (int to = from + 1; to < route.last(); ++to) {
                variant = route;
                std::reverse(variant.waypoints.begin() + from, variant.waypoints.begin() + to + 1);
                improved = adoptIfCheaper(problem, truck, penalties, variant, route, cost) || improved;
            }
        }
    }
}

void findSorties(const Problem& problem, const Truck& truck, const Penalties& penalties, const Budget& budget,
                 Route& route) {
    Money cost = penalties.costOf(totalsOf(problem, truck, route));
    for (const StopIndex customer : route.truckStops()) {
        Route without = route;
        const bool holdsSortie = !takeOut(truck, without, customer).empty();
        if (holdsSortie || !truck.mayFly(problem.stops[customer]) || budget.spent(0) >= 1)
            continue;
        if (const auto flown = withCheapestSortie(problem, truck, penalties, std::move(without), customer))
            adoptIfCheaper(problem, truck, penalties, *flown, route, cost);
    }
}

} // namespace tandem::paper
