#pragma once

#include "solver/problem/Problem.h"

#include <vector>

namespace tandem {

/// What a truck was going to do, as far as it still can, when its drone is found to be in the air.
struct Intention {
    JobIndex parcel = noJob;     ///< Still on the drone.
    bool drops = true;           ///< The drone is to deliver it, if that is safe.
    std::vector<JobIndex> stops; ///< The truck's own, in order.
    std::optional<PlaceIndex> landing;
    int landAfter = 0; ///< So many of the stops.
};

/// The steps that bring down the drone of a truck that is under way. The intended landing stays if it is still safe.
/// Otherwise every halt is tried: where the truck is, each stop that it has a parcel for, and the depot. Failing all,
/// the drone is brought down as soon as may be, and so is one that may not fly any more.
std::vector<Step> rescueSteps(const Problem& problem, int truck, const Intention& intention);

} // namespace tandem
