#pragma once

#include "app/day/DayPlan.h"
#include "models/traffic/TripLog.h"

namespace tandem {

/// One mark, beside what was first planned.
struct Reviewed {
    Actual actual;
    int truck = 0;
    std::optional<Seconds> planned; ///< By the clock.
    bool isLate = false;            ///< For its window.

    Seconds behind() const { return actual.time - planned.value_or(actual.time); }
};

/// The mark that a call of the log was fitted to, within a minute; or null. A stop that is tried again has several.
const Actual* markOf(const DayPlan& plan, const DayEvent& call);

/// Planned against actual, in the order of time.
QList<Reviewed> reviewOf(const DayPlan& plan);

/// The drives between two marked stops: the time between the marks, less the planned work at both. One that may hide a
/// wait, a break or a reload is left out.
std::vector<Trip> tripsIn(const DayPlan& plan);

} // namespace tandem
