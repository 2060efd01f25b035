#pragma once

#include "app/day/DayPlan.h"
#include "app/text/Formats.h"

namespace tandem {

/// What a plan assumed or could not honour of its depots, its trucks' own hours and its balance; for one truck or all.
QStringList fleetCaveats(const DayPlan& plan, const Formats& formats, std::optional<int> truck);

/// What even hours cost. Nothing if that was not found out.
std::optional<Money> costOfBalance(const DayPlan& plan);

} // namespace tandem
