#pragma once

#include "app/day/DayPlan.h"

namespace tandem {

/// A moment in a day that is under way.
struct Disruption {
    Seconds now;                    ///< In the plan's seconds; see momentIn().
    Seconds delay;                  ///< How far behind the plan the trucks are.
    std::optional<TruckId> truck;   ///< The only one that is behind, if not all are.
    bool hasFetchedParcels = false; ///< Those of the trucks that are out of service are back at the depot.
};

/// The moment of a plan that a reading of the clock means. A small hour is the night after, if the plan runs late.
Seconds momentIn(const DayPlan& plan, Seconds reading);

/// What one truck has done, by the same rules as below.
TruckLog logOfTruck(const DayPlan& plan, int truck, const Day& day, const Disruption& disruption);
/// When a truck of the day that has no route can leave.
Seconds loadedBy(const Day& day, int truck, Seconds now);

/// The log of these trucks, which are in the rows of the plan's fleet.
DayLog logOf(const DayPlan& plan, const Day& day, Seconds now, QList<TruckLog> trucks);

/// Throws InputError for a moment before that of the plan's own log.
void requireLater(const DayPlan& plan, Seconds now);

/// What has happened by a moment, if all went by the plan but for the delay. A truck finishes the leg that it is on,
/// unless `day`, as it is now, gives it no reason to. A flight is logged as far as it has got. Throws InputError for a
/// moment before that of the plan's own log.
DayLog logOf(const DayPlan& plan, const Day& day, const Disruption& disruption);

} // namespace tandem
