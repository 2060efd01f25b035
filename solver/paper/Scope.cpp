#include "solver/paper/Scope.h"

#include "solver/base/InputError.h"
#include "solver/base/Translation.h"

#include <algorithm>

namespace tandem::paper {

void requireItsProblem(const Problem& problem) {
    if (problem.hasLocks())
        throw InputError(
            translate("Input", "The paper's search cannot keep locks or a day in progress. Use Tandem's search."));
    const auto anyJob = [&](auto has) { return std::ranges::any_of(problem.jobs, has); };
    if (anyJob([](const Job& job) { return job.needs != 0 || job.barredRoads != 0; }))
        throw InputError(translate(
            "Input", "The paper's search cannot plan stops that only some trucks may serve. Use Tandem's search."));
    const auto refuseIf = [](bool holds, const std::string& what) {
        if (holds)
            throw InputError(
                filled(translate("Input", "The paper's search cannot plan {}. Use Tandem's search."), what));
    };
    refuseIf(anyJob([](const Job& job) { return job.isPickupOnly() || !job.pickup.isNothing(); }),
             translate("Input", "pickups"));
    refuseIf(anyJob([](const Job& job) { return job.ready > Seconds(); }),
             translate("Input", "parcels that are not yet at the depot"));
    refuseIf(anyJob([](const Job& job) { return job.isOptional(); }), translate("Input", "optional stops"));
    refuseIf(
        std::ranges::any_of(problem.trucks,
                            [](const Truck& truck) {
                                return truck.droneCount() > 1 || truck.landsByHand ||
                                       (truck.hasDrone() && truck.drones[0].parcels > 1);
                            }),
        translate("Input", "several drones on a truck, several parcels in a sortie, or drones that work from a depot"));
    refuseIf(problem.balances, translate("Input", "even working hours"));
    const Truck& first = problem.trucks.front();
    refuseIf(std::ranges::any_of(problem.trucks,
                                 [&](const Truck& truck) {
                                     return truck.start != first.start || truck.end != first.start ||
                                            truck.from != first.from;
                                 }),
             translate("Input", "trucks with their own depots, ends or hours"));
}

} // namespace tandem::paper
