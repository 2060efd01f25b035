#pragma once

#include "models/traffic/TripLog.h"

#include <span>
#include <vector>

namespace tandem {

/// A bell-shaped piece of a city, which may be slower or quicker than the rest. In metres, on the model's plane.
struct Patch {
    float east = 0;
    float north = 0;
    float width = 0; ///< The bell's standard deviation.
};

/// Overlapping patches of five sizes, where the trips went most: more of them for more trips. The busiest districts
/// come first, and then the busiest neighbourhoods, since only the first patches learn about headings and hours.
std::vector<Patch> patchesFor(std::span<const Trip> trips, const LocalPlane& plane);

} // namespace tandem
