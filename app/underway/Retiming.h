#pragma once

#include "app/day/DayPlan.h"

namespace tandem {

/// By the stop's id, in the plan's seconds.
using Marks = QHash<QString, Seconds>;

/// Stretches and squeezes the events from `first` on, so that each marked delivery begins at its mark, as far as their
/// order allows. Returns the moment by which they all have begun, or zero if there is none.
Seconds retime(QList<DayEvent>& events, qsizetype first, const Marks& marks);

/// Puts off until `now` the first thing that the driver would have marked, and all that follows it. Says by how long.
Seconds holdBack(QList<DayEvent>& events, qsizetype first, const Marks& marks, Seconds now);

} // namespace tandem
