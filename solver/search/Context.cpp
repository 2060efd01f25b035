#include "solver/search/Context.h"

#include "solver/timing/Triage.h"

#include <algorithm>

namespace tandem::search {
namespace {

std::vector<StopIndex> neighboursOf(const Context& context, StopIndex customer) {
    constexpr std::ptrdiff_t kept = 200;
    const auto out = context.problem.travel->arcs().row(customer);
    const auto in = context.arcsInto.row(customer);
    const auto nearness = [&](StopIndex other) {
        return std::pair(other == customer ? Meters(-1) : out[other].distance + in[other].distance, other);
    };
    std::vector<StopIndex> nearest(std::min(kept, std::ssize(context.customers)));
    std::ranges::partial_sort_copy(context.customers, nearest, {}, nearness, nearness);
    return nearest;
}

std::vector<int> truckKindsOf(const Problem& problem) {
    std::vector<bool> hasOwnStops(problem.trucks.size());
    for (const Stop& stop : problem.stops)
        if (stop.truck)
            hasOwnStops[*stop.truck] = true;
    std::vector<int> kinds;
    for (int truck = 0; truck < problem.truckCount(); ++truck) {
        int first = 0;
        while (first < truck &&
               (hasOwnStops[first] || hasOwnStops[truck] || problem.trucks[first] != problem.trucks[truck]))
            ++first;
        kinds.push_back(first);
    }
    return kinds;
}

} // namespace

Context::Context(const Problem& toSolve)
    : problem(toSolve), strict(Penalties::strict(toSolve)), customers(servableCustomers(toSolve)),
      neighbours(toSolve.stops.size()),
      arcsInto(Matrix<TravelTable::Arc>::of(toSolve.stopCount(),
                                            [&](int to, int from) { return toSolve.travel->arcs()(from, to); })),
      truckKind(truckKindsOf(toSolve)) {
    for (const StopIndex customer : customers)
        neighbours[customer] = neighboursOf(*this, customer);
    hasDeadlines = std::ranges::any_of(problem.stops, [](const Stop& stop) { return stop.window.closes.isLimited(); });
    for (const Truck& truck : problem.trucks) {
        countsDuration = countsDuration || truck.shift.isLimited() || problem.standingWage(truck) > MoneyPerSecond();
        hasDrones = hasDrones || truck.drone;
    }
    shakeSize = hasDrones ? 7 : 10;
}

} // namespace tandem::search
