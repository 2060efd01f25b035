#pragma once

#include "solver/problem/Plan.h"

#include <optional>

namespace tandem {

/// The dispatcher's wish for one stop.
struct StopMove {
    int truck = 0;
    bool byDrone = false;
    /// For a truck's stop: the stop that it is to follow, which may be the depot. Otherwise the best place is taken.
    std::optional<StopIndex> after;
};

/// The plan with one stop moved. Sorties that lose their launch or landing place find another on the same route, or
/// go by truck. The result may break limits, which the schedule then shows. Throws InputError for a move that the
/// rules do not allow at all.
Plan withStopMoved(const Problem& problem, Plan plan, StopIndex stop, const StopMove& move);

} // namespace tandem
