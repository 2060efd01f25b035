#include "solver/paper/TwoVectors.h"

#include <algorithm>

namespace tandem::paper {

TwoVectors TwoVectors::encode(const Plan& plan) {
    TwoVectors vectors{.upper = {depot}, .lower = {0}};
    const auto append = [&](StopIndex stop, bool flag) {
        vectors.upper.push_back(stop);
        vectors.lower.push_back(flag ? 1 : 0);
    };
    for (const Route& route : plan.routes) {
        for (int position = 0; position < route.last(); ++position) {
            if (route.launchesAt(position))
                append(route.airborneAfter(position), true);
            append(route.stopAt(position + 1), route.airborneAfter(position) != nobody && !route.landsAt(position + 1));
        }
    }
    return vectors;
}

void TwoVectors::decode(const Problem& problem, Plan& plan) const {
    plan.routes.resize(problem.trucks.size());
    int first = 1;
    for (int truck = 0; truck < problem.truckCount(); ++truck) {
        const int end = static_cast<int>(std::find(upper.begin() + first, upper.end(), depot) - upper.begin());
        const bool meetsTruck = std::find(lower.begin() + first, lower.begin() + end, 0) != lower.begin() + end;
        const std::optional<Drone>& drone = problem.trucks[truck].drone;
        const bool mayFly = meetsTruck && drone;
        const bool fliesOn = mayFly && !drone->truckWaits;

        Route& route = plan.routes[truck];
        route.departure = problem.departure;
        route.waypoints.assign(1, {});
        for (int index = first; index < end; ++index) {
            const StopIndex airborne = route.waypoints.back().airborne;
            if (!mayFly || lower[index] == 0 || (!fliesOn && index == first))
                route.waypoints.push_back({.stop = upper[index]});
            else if (airborne == nobody)
                route.waypoints.back().airborne = upper[index];
            else
                route.waypoints.push_back({.stop = upper[index], .airborne = fliesOn ? airborne : nobody});
        }
        route.waypoints.emplace_back();
        first = end + 1;
    }
}

} // namespace tandem::paper
