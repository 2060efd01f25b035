#pragma once

#include "solver/problem/Plan.h"
#include "solver/timing/Penalties.h"

namespace tandem {

struct DepartureScan {
    Seconds earliest;
    Seconds latest;
    int samples = 64;     ///< Evenly spaced tries. Cost has a dip between every two rush hours.
    int refinements = 24; ///< Halvings of the step around the best of them.
};

/// Moves the route's departure to the cheapest that the scan finds, if that beats the present one.
void departAtCheapest(const Problem& problem, const Truck& truck, const Penalties& penalties, DepartureScan scan,
                      Route& route);

/// The same for every route of a plan, over the problem's whole leeway.
void departAtCheapest(const Problem& problem, const Penalties& penalties, Plan& plan);

} // namespace tandem
