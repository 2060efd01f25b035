#pragma once

#include "app/plan/PreparedDay.h"

namespace tandem {

/// A moment in a day that is under way.
struct Disruption {
    Seconds now;
    Seconds delay;            ///< How far behind the plan the trucks are.
    std::optional<int> truck; ///< The only one that is behind, if not all are.
};

/// The brief for planning `day` again. Locked routes stay as they are in `previous`, which may be null. With a
/// disruption, so does all that is done or in the air by then, and parcels stay on the trucks that left with them.
/// A stop that the day no longer has counts as cancelled. Throws InputError if it is too late for that.
DayBrief briefFor(const Day& day, const DayPlan* previous, const std::optional<Disruption>& disruption = {});

/// The brief that a plan was made from, for editing it by hand.
DayBrief briefOf(const DayPlan& plan);

} // namespace tandem
