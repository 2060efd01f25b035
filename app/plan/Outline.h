#pragma once

#include "app/day/DayPlan.h"

#include <QMap>

namespace tandem {

/// The order of what is left of a route, by the ids of its stops and with no times. It outlasts edits of the day.
struct Outline {
    /// When the driver does something.
    struct Turn {
        static constexpr int beforeAll = -1;

        int call = beforeAll; ///< At the halt of this call; or, after the last of them, at the truck's end.
        int order = 0;

        auto operator<=>(const Turn&) const = default;
    };

    /// What the truck stops for.
    struct Call {
        QString stop;               ///< Day::depotId for a reload.
        std::optional<int> station; ///< Of a supply.
        int order = 0;
    };

    struct Flight {
        int drone = 0;
        QStringList stops;
        Turn launch;
        Turn landing;
    };

    /// What a drone that is in the air was to do.
    struct Remainder {
        QStringList drops;
        int after = 0; ///< It lands after so many of the calls,
        QString at;    ///< at this stop or depot; at Day::depotId if it lands alone; or by the roadside.
        Turn landing;
    };

    Seconds departure;
    QList<Call> calls;
    QList<Flight> flights;
    QMap<int, Remainder> aloft; ///< By drone.
    QStringList unflown;        ///< Calls that the driver's sheet has as drops, of sorties that the truck drove past.

    /// Of the route's events from `first` on.
    static Outline of(const DayPlan& plan, const DayRoute& route, int first);
};

} // namespace tandem
