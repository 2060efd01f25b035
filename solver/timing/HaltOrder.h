#pragma once

#include "solver/timing/Penalties.h"

namespace tandem {

/// The route with the task that begins at one position moved to another, within its halt. Nothing if a drone would then
/// be launched before it is back, or land before it has left.
std::optional<Route> withTaskMoved(Route route, int task, int to);

/// Puts the tasks of each halt in a better order, where the problem leaves that to choice. Of orders that cost the
/// same, it takes one that keeps customers and hovering drones waiting less, for which a search has no reason.
void orderHalts(const Problem& problem, const Truck& truck, const Penalties& penalties, Route& route);

} // namespace tandem
