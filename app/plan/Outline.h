#pragma once

#include "app/day/DayPlan.h"

namespace tandem {

/// The order of what is left of a route, by the ids of its stops and with no times. It outlasts edits of the day.
struct Outline {
    struct Flight {
        QString from; ///< Empty if it is launched before the truck's first stop.
        QString stop;
        QString to; ///< The id of a stop, or Day::depotId for the truck's own depot. Empty if the truck stays parked.
    };

    /// Where a drone that is in the air was to land.
    struct Landing {
        int after = 0; ///< So many of the stops.
        QString at;    ///< As Flight::to; but empty for the roadside.
    };

    Seconds departure;
    QStringList stops; ///< The truck's own. Day::depotId stands for a reload.
    QList<Flight> flights;
    std::optional<Landing> landing;
    QString dropping; ///< The stop that the drone in the air was still to serve.

    /// Of the route's events from `first` on.
    static Outline of(const DayPlan& plan, const DayRoute& route, int first);
};

} // namespace tandem
