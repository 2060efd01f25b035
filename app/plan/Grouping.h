#pragma once

#include "app/day/DayPlan.h"

namespace tandem {

/// Makes one stop of the rows that share a place, an address and their lock, as long as their windows overlap and a
/// truck can carry them all.
StopRows groupParcels(const Day& day);

/// The solver's view of rows that make one stop: their weights added, their windows' common part, and one service time.
/// A sortie carries one parcel, so several go by truck.
Stop mergedStop(const Day& day, const std::vector<int>& rows);

} // namespace tandem
