#pragma once

#include "app/day/DayPlan.h"
#include "app/import/RawTable.h"

namespace tandem {

/// Whether it has the columns of an actuals file, and none of a stops table's places.
bool holdsActuals(const RawTable& table);

/// The rows of an actuals file for this plan, in the order of time. Throws InputError, which names each bad row.
QList<Actual> readActuals(const RawTable& table, const DayPlan& plan);

/// The reading that a time of day means during the plan: a small hour may be the night after.
Seconds readingDuring(const DayPlan& plan, Seconds time);

} // namespace tandem
