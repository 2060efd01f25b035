#pragma once

#include "app/day/DayRoute.h"

namespace tandem {

/// What is left of a route, with no times. Its steps name their stops by id, so it outlasts edits of the day.
struct Outline {
    Seconds departure;
    QList<DayStep> steps;
    QStringList unflown; ///< Stops of the truck that the driver's sheet has as drops, of sorties that it drove past.

    /// The route's steps, without those that some of its events have taken. Of a sortie in the air, the drops that are
    /// left and the landing remain.
    static Outline of(const DayRoute& route, const QList<DayEvent>& taken = {});

    /// The position of the landing of a drone that is in the air, or -1.
    qsizetype landingOf(int drone) const;
    /// Whether the step is the drop or the landing of a drone that is in the air.
    bool isAloft(qsizetype position) const;
    /// Whether the truck supplies the micro-depot before it next loads.
    bool suppliesOnThisTrip(int station) const;
};

} // namespace tandem
