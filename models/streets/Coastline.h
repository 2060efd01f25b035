#pragma once

#include "models/streets/StreetMap.h"

#include <optional>

namespace tandem {

/// The sea inside `box`, from OpenStreetMap's coastline ways, which have the water on their right. An extract cuts
/// the coast off, so each loose end is carried to the edge of the box and the shape is closed along that edge.
std::optional<Area> seaOf(std::vector<std::vector<LatLon>> ways, GeoBox box);

} // namespace tandem
