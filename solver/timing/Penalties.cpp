#include "solver/timing/Penalties.h"

#include <cmath>

namespace tandem {
namespace {

/// Free driving, weightless parcels or a day at one address must not make a rate zero or infinite.
template <class Q> Q orOne(Q quantity) { return quantity > Q() ? quantity : Q(1); }

} // namespace

Penalties Penalties::scaledTo(const Problem& problem, double legs) {
    Money cost;
    Seconds time;
    Meters way;
    Load load;
    double jobs = 0;
    const Truck& truck = problem.trucks.front();
    for (const JobIndex index : problem.openJobs()) {
        const Job& job = problem.jobs[index];
        const Seconds leg = problem.travel->time(truck.start, job.place, problem.departure);
        cost += truck.legCost(leg, problem.travel->distance(truck.start, job.place)) + job.earns();
        time += leg;
        way += problem.travel->distance(truck.start, job.place);
        load += larger(job.parcel(), job.pickup);
        ++jobs;
    }
    const MoneyPerSecond perSecond = legs * orOne(cost) / orOne(time);
    const MoneyPerKilogram perKilogram = legs * orOne(cost) / orOne(load.weight);
    return {.endurance = perSecond,
            .truckLoad = perKilogram,
            .droneLoad = perKilogram,
            .duration = perSecond,
            .lateness = perSecond,
            .exposure = perSecond / 2,
            .forbiddenSortie = legs * orOne(cost),
            .overdue = perSecond / 5,
            .truckVolume = legs * orOne(cost) / orOne(load.volume),
            .extraStop = legs * orOne(cost) / std::max(1.0, jobs),
            .unevenness = perSecond / 40,
            .range = legs * orOne(cost) / orOne(way)};
}

bool Penalties::prefers(const Totals& a, const Totals& b) const {
    const auto differ = [](auto one, auto other) { return std::abs((one - other).value()) > 1e-6; };
    const auto flatFor = [](const Totals& totals) { return totals.excess.endurance + totals.excess.strain; };
    if (a.unserved != b.unserved)
        return a.unserved < b.unserved;
    if (a.excess.forbiddenSorties != b.excess.forbiddenSorties)
        return a.excess.forbiddenSorties < b.excess.forbiddenSorties;
    if (differ(flatFor(a), flatFor(b)))
        return flatFor(a) < flatFor(b);
    if (a.feasible() != b.feasible())
        return a.feasible();
    if (a.feasible() && (a.excess.exposure > Seconds()) != (b.excess.exposure > Seconds()))
        return a.excess.exposure < b.excess.exposure;
    if (a.overdue > Seconds() && differ(priceOf(a.excess), priceOf(b.excess)))
        return priceOf(a.excess) < priceOf(b.excess);
    if (a.feasible() && (a.unevenness > Seconds()) != (b.unevenness > Seconds()))
        return a.unevenness < b.unevenness;
    return costOf(a) < costOf(b) - Money(1e-12 * std::abs(costOf(b).value()));
}

} // namespace tandem
