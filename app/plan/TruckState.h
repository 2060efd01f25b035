#pragma once

#include "app/day/DayLog.h"
#include "app/plan/Places.h"
#include "solver/problem/Problem.h"

#include <array>

namespace tandem {

/// Where a log leaves one drone.
struct DroneState {
    bool hasFlown = false;
    bool isHome = false; ///< It has landed at the depot, and cannot join its truck again.
    FlightLeg flown;
    QList<DayEvent> sortie; ///< So far, if it is in the air.
    QStringList parcels;    ///< That it still carries.

    /// Sets how much of its battery a drone in the air has used, by the figures that it has now.
    void drain(const Drone& drone, Aloft& aloft) const;
};

/// Where a log leaves one truck that has set out.
struct TruckState {
    Underway underway;
    bool isDone = false; ///< It has come to the end of its route.
    std::array<DroneState, mostDrones> drones;
    Seconds lastBusy;                ///< The end of the last thing that the driver did.
    Seconds lastBreak = Seconds(-1); ///< Its start.

    /// Adds the places of the truck and its drones.
    static TruckState of(const TruckLog& log, Seconds now, Places& places);
};

} // namespace tandem
