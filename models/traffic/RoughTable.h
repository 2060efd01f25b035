#pragma once

#include "models/traffic/TableBuilder.h"

namespace tandem {

/// Times and distances in proportion to the straight line, as they are among a sample of the places, and the same all
/// day. It takes a moment where the real table takes long, and is good for a first picture only. Throws Cancelled.
std::shared_ptr<const TravelTable> roughTable(const std::vector<LatLon>& places, const TableRecipe& recipe,
                                              const std::stop_token& stop = {});

} // namespace tandem
