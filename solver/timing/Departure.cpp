#include "solver/timing/Departure.h"

#include "solver/timing/Breaks.h"

namespace tandem {

void departAtCheapest(const Problem& problem, const Truck& truck, const Penalties& penalties, DepartureScan scan,
                      Route& route) {
    if (route.isEmpty() || scan.latest <= scan.earliest)
        return;
    Seconds best = route.departure;
    Totals bestTotals = totalsOf(problem, truck, route);
    const auto consider = [&](Seconds departure) {
        route.departure = std::clamp(departure, scan.earliest, scan.latest);
        if (route.departure == best)
            return;
        if (const Totals totals = totalsOf(problem, truck, route); penalties.prefers(totals, bestTotals)) {
            best = route.departure;
            bestTotals = totals;
        }
    };
    Seconds step = (scan.latest - scan.earliest) / (scan.samples - 1);
    for (int sample = 0; sample < scan.samples; ++sample)
        consider(scan.earliest + step * sample);
    for (int refinement = 0; refinement < scan.refinements; ++refinement) {
        step *= 0.5;
        const Seconds centre = best;
        consider(centre - step);
        consider(centre + step);
    }
    route.departure = best;
}

void departAtCheapest(const Problem& problem, const Penalties& penalties, Plan& plan) {
    for (int index = 0; index < problem.truckCount(); ++index) {
        const Truck& truck = problem.trucks[index];
        const Window range = problem.departureRange(truck);
        departAtCheapest(problem, truck, penalties, {.earliest = range.opens, .latest = range.closes},
                         plan.routes[index]);
    }
}

} // namespace tandem
