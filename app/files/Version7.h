#pragma once

#include "app/day/DayPlan.h"

namespace tandem::stored::version7 {

/// Gives a plan of version 7 or earlier what those left to be worked out from its events: the steps of each route, and
/// the parcels that each loading takes on, keeps and unloads. The plan must be consistent but for those.
void complete(DayPlan& plan);

} // namespace tandem::stored::version7
