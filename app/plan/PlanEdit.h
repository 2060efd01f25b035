#pragma once

#include "app/plan/problem/PreparedDay.h"

#include <optional>

namespace tandem {

/// The dispatcher's wish for one stop.
struct StopMove {
    int truck = 0;
    bool byDrone = false; ///< A station has no other way.
    /// For a truck's stop: the id of the stop that it is to follow, or Day::depotId for none. Otherwise the best place
    /// is taken.
    std::optional<QString> after;
    bool afterReload = false; ///< If a reload follows that stop, the moved one goes on the next trip.
    bool leavesOut = false;   ///< An optional stop is left for another day instead.
    std::optional<int> drone; ///< Otherwise the best one is taken.
};

/// The plan with stops moved, together with the parcels that are handed over with them; a lock moves too. `prepared`
/// is for briefOf(plan). Sorties that lose their launch or landing place find another on the same route, or go by
/// truck, as do those that are no longer safe. The result may break other limits, which it then shows. Throws
/// InputError for a move that the rules do not allow at all.
DayPlan withStopsMoved(const PreparedDay& prepared, const DayPlan& plan, const QStringList& chosen, StopMove move);

/// The best few ways to add a stop that the outlines lack, from the best down: each in another route, or by another
/// vehicle. The other stops keep their trucks and their order. `prepared` is for the day that has the stop.
std::vector<DayPlan> waysToFit(const PreparedDay& prepared, const QString& id);

} // namespace tandem
