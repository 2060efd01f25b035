#pragma once

#include "app/day/DayRoute.h"
#include "solver/problem/Load.h"

namespace tandem {

/// What a driver's sheet calls a stop.
struct StopNumber {
    QString stop;
    int number = 0;

    bool operator==(const StopNumber&) const = default;
};

/// What one truck and its drones have done.
struct TruckLog {
    QList<DayEvent> events;                 ///< All that have begun. None if the truck is still at the depot.
    QStringList aboard;                     ///< The stops whose parcels it left with, and has not delivered.
    Seconds free;                           ///< When it can leave, or go on.
    QList<std::optional<QString>> landings; ///< By drone: where one that is in the air was first meant to land.
    Load returning;                         ///< What it has collected, or has aboard for stops that were cancelled.
    QList<int> supplies;                    ///< The micro-depots that it has left for, and has not come to.
    Seconds asOf = Seconds::unlimited();    ///< In place of DayLog::now, where its news is of another moment.
    Seconds overdue;                        ///< For so long it should have been serving a stop that is not marked.
    QStringList skipped;                    ///< The stops that it has passed with no mark.
    QList<StopNumber> numbers;              ///< Of every stop that it has had since it left. None is given twice.

    bool hasLeft() const { return !events.isEmpty(); }
    bool operator==(const TruckLog&) const = default;
};

/// When a stop was to be served.
struct Promise {
    QString stop;
    Seconds start;

    bool operator==(const Promise&) const = default;
};

/// A day under way. No later plan changes any of it.
struct DayLog {
    Seconds now;
    QList<TruckLog> trucks;  ///< One for each of the fleet's.
    QList<Promise> promises; ///< Of the first plan that had each stop.

    bool operator==(const DayLog&) const = default;
};

} // namespace tandem
