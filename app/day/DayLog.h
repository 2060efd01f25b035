#pragma once

#include "app/day/DayRoute.h"
#include "app/day/DayStop.h"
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
    QList<DayEvent> events; ///< The steps that it has taken, at their times. None if it is still at the depot.
    QStringList aboard;     ///< The stops whose parcels it has, as the account of those steps says.
    Seconds free;           ///< When it can leave, or go on.
    QList<std::optional<QString>> landings; ///< By drone: where one that is in the air was first meant to land.
    QList<DayStop> cancelled;            ///< The stops that it has loaded parcels for, and that the day no longer has.
    QList<int> emptiedAfter;             ///< The events after which its load was fetched back to the depot.
    Seconds asOf = Seconds::unlimited(); ///< In place of DayLog::now, where its news is of another moment.
    Seconds overdue;                     ///< For so long it should have been serving a stop that is not marked.
    QStringList skipped;                 ///< The stops that it has passed with no mark.
    QList<StopNumber> numbers;           ///< Of every stop that it has had since it left. None is given twice.

    bool hasLeft() const { return !events.isEmpty(); }
    bool hasLoaded(const QString& stop) const {
        return std::ranges::any_of(events, [&](const DayEvent& event) { return event.parcels.contains(stop); });
    }
    /// The drone must have flown.
    const DayEvent& lastLaunchOf(int drone) const {
        return *std::ranges::find_if(events.rbegin(), events.rend(), [drone](const DayEvent& event) {
            return event.kind == DayEvent::Kind::Launch && event.drone == drone;
        });
    }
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
