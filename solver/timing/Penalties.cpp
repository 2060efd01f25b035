#include "solver/timing/Penalties.h"

#include "solver/timing/Triage.h"

namespace tandem {
namespace {

/// Free driving, weightless parcels or a day at one address must not make a rate zero or infinite.
template <class Q> Q orOne(Q quantity) { return quantity > Q() ? quantity : Q(1); }

} // namespace

Penalties Penalties::scaledTo(const Problem& problem, double legs) {
    Money cost;
    Seconds time;
    Kilograms weight;
    for (StopIndex customer = 1; customer < problem.stopCount(); ++customer) {
        const Stop& stop = problem.stops[customer];
        if (!canBeServed(problem, customer))
            continue;
        const Seconds leg = problem.travel->time(depot, customer, problem.departure);
        cost += problem.trucks.front().legCost(leg, problem.travel->distance(depot, customer));
        time += leg;
        weight += stop.weight;
    }
    const MoneyPerSecond perSecond = legs * orOne(cost) / orOne(time);
    const MoneyPerKilogram perKilogram = legs * orOne(cost) / orOne(weight);
    return {.endurance = perSecond,
            .truckLoad = perKilogram,
            .droneLoad = perKilogram,
            .duration = perSecond,
            .lateness = perSecond,
            .forbiddenSortie = legs * orOne(cost)};
}

} // namespace tandem
