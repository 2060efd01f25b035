#pragma once

#include "app/day/DayState.h"

namespace tandem {

/// Which stops go on into the next day.
enum class Carried : std::uint8_t { None, LeftOvers, All };

/// The next date, with the same depots, fleet, settings and zones. Left-overs are the stops that the plan does not
/// serve, or that are not delivered once some are marked; their parcels have reached the depot by then.
Day nextDay(const DayState& state, Carried carried);

} // namespace tandem
