#pragma once

#include "solver/problem/Plan.h"
#include "solver/timing/Event.h"
#include "solver/timing/Totals.h"

#include <vector>

namespace tandem {

struct RouteSchedule {
    int truck = 0;
    /// By start, with ties in the driver's order. For a truck that is under way, only those to come.
    std::vector<Event> events;
    Totals totals;
};

/// A plan's times, costs and violations. Everything that a user sees of a plan comes from here.
struct Schedule {
    std::vector<RouteSchedule> routes; ///< Only of the trucks that leave their depot.
    std::vector<JobIndex> unserved;
    Totals totals;

    int sortieCount() const;
};

/// Whether its drones leave and land in turn, and it passes no reload with one in the air.
bool isSound(const Truck& truck, const Route& route);

/// Times a plan. Throws std::invalid_argument if the plan is malformed: a job served twice or away from its place, a
/// drone that is launched where there is none or never lands, a sortie from depot to depot, or an index out of range.
Schedule schedule(const Problem& problem, Plan plan);

} // namespace tandem
