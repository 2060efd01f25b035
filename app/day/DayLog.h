#pragma once

#include "app/day/DayRoute.h"
#include "solver/problem/Load.h"

namespace tandem {

/// What one truck and its drones have done.
struct TruckLog {
    QList<DayEvent> events;                 ///< All that have begun. None if the truck is still at the depot.
    QStringList aboard;                     ///< The stops whose parcels it left with, and has not delivered.
    Seconds free;                           ///< When it can leave, or go on.
    QList<std::optional<QString>> landings; ///< By drone: where one that is in the air was first meant to land.
    Load returning;                         ///< What it has collected, or has aboard for stops that were cancelled.
    QList<int> supplies;                    ///< The micro-depots that it has left for, and has not come to.

    bool hasLeft() const { return !events.isEmpty(); }
    bool operator==(const TruckLog&) const = default;
};

/// A day under way. No later plan changes any of it.
struct DayLog {
    Seconds now;
    QList<TruckLog> trucks; ///< One for each of the fleet's.

    bool operator==(const DayLog&) const = default;
};

} // namespace tandem
