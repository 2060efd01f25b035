#pragma once

#include "app/underway/Logging.h"
#include "app/underway/Retiming.h"

namespace tandem {

/// The day's marks that the plan which the drivers have does not know.
Marks newMarks(const DayPlan& basis, const Day& day);

/// The moment of the latest actual, or of the plan's log if that is later.
Seconds lastNews(const DayPlan& plan, const QList<Actual>& actuals);

/// What each truck has done, by its marks. `driven` is the drivers' plan in the order of those, and its events are
/// fitted to their times. With a disruption, each truck has gone on towards its first stop without a mark; otherwise it
/// is at its last mark.
QList<TruckLog> logsByMarks(DayPlan& driven, const Day& day, const Marks& marks, Seconds now,
                            const std::optional<Disruption>& disruption);

} // namespace tandem
