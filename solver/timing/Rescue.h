#pragma once

#include "solver/problem/Problem.h"

namespace tandem {

/// What a drone in the air was going to do, as far as it still can.
struct Intention {
    int drone = 0;
    std::vector<JobIndex> parcels; ///< Still on the drone, in the order of their drops.
    bool drops = true;             ///< The drone is to deliver them, if that is safe.
    std::optional<PlaceIndex> landing;
    int landAfter = 0; ///< So many of the truck's stops.
};

/// The steps that bring down the drones of a truck that is under way, which was going to serve `stops`. Each drone in
/// turn keeps its intended landing if that is still safe. Otherwise every halt is tried: where the truck is, each stop
/// that it has a parcel for, and the depot. Failing all, the drone is brought down as soon as may be, and so is one
/// that may not fly any more.
std::vector<Step> rescueSteps(const Problem& problem, int truck, const std::vector<JobIndex>& stops,
                              const std::vector<Intention>& intentions);

} // namespace tandem
