#pragma once

#include "app/underway/Logging.h"
#include "app/underway/Outline.h"

#include <QMap>

namespace tandem {

/// All that a plan is made from: the day, what has happened, and what was intended.
struct DayBrief {
    Day day;
    std::optional<DayLog> log;
    QMap<int, Outline> outlines;   ///< By truck, from the plan before.
    bool bindsLockedRoutes = true; ///< A locked route binds the search, but not the dispatcher's hand.
    /// The outlines are a whole plan for this very day, and a search keeps it unless it finds a better.
    bool competes = false;
    bool keepsFlights = false; ///< A truck with a drone in the air keeps its whole route, if that is still safe.

    /// By truck: from which event on its log has been fitted to new marks, and needs its loads and batteries measured.
    QMap<int, int> fittedFrom;

    bool hasLeft(int truck) const { return log && log->trucks[truck].hasLeft(); }
    /// A day with nothing fixed.
    static DayBrief of(const Day& day) { return {.day = day}; }
};

/// The brief for planning `day` again. Locked routes stay as they are in `previous`, which may be null. With a
/// disruption, so does all that has begun by then, and parcels stay on the trucks that left with them. A truck that has
/// left and is no longer in the fleet comes back into it, out of service. A stop that the day no longer has counts as
/// cancelled. Throws InputError if the day denies what has happened.
DayBrief briefFor(const Day& day, const DayPlan* previous, const std::optional<Disruption>& disruption = {});

/// The same for a log of `previous` that is known, in the rows of its fleet.
DayBrief briefAfter(const Day& day, const DayPlan& previous, const DayLog& log);

/// The brief that a plan was made from, for editing it by hand.
DayBrief briefOf(const DayPlan& plan);

} // namespace tandem
