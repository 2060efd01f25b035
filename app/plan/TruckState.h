#pragma once

#include "app/day/DayLog.h"
#include "app/plan/Places.h"
#include "solver/problem/Problem.h"

namespace tandem {

/// Where a log leaves one truck that has set out.
struct TruckState {
    Underway underway;
    bool isDone = false;             ///< It has come to the end of its route.
    bool isDroneHome = false;        ///< It has landed at the depot, and cannot join its truck again.
    QString flying;                  ///< The stop of the sortie that is in the air.
    Seconds lastBusy;                ///< The end of the last thing that the driver did.
    Seconds lastBreak = Seconds(-1); ///< Its start.

    /// Adds the places of the truck and its drone.
    static TruckState of(const TruckLog& log, Seconds now, Places& places);
};

} // namespace tandem
