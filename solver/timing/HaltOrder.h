#pragma once

#include "solver/timing/Penalties.h"

namespace tandem {

/// Puts the tasks of each halt in a better order, where the problem leaves that to choice. Of orders that cost the
/// same, it takes one that keeps customers and hovering drones waiting less, for which a search has no reason.
void orderHalts(const Problem& problem, const Truck& truck, const Penalties& penalties, Route& route);

} // namespace tandem
