#pragma once

#include "app/day/Day.h"
#include "app/day/DayLog.h"
#include "app/day/Places.h"
#include "solver/timing/ParcelAccount.h"

#include <QHash>

namespace tandem {

/// A day's log, played from the morning through the timer and its account of parcels. That alone says where each parcel
/// is now, and in what state each truck goes on.
class Past {
public:
    /// Adds the places at which a truck and its drones are, and those that the drones have left from.
    static void addPlaces(const TruckLog& log, Places& places);

    /// The log must outlive this, and its places must have been added.
    Past(const DayLog& log, const Day& day, const Places& places);

    /// Of the parcel that is delivered to a stop of the day,
    Whereabouts whereIs(const QString& stop) const { return account_.whereIs(deliveries_[stop]); }
    /// and since when, if it has been brought back to a depot.
    Seconds since(const QString& stop) const { return account_.since(deliveries_[stop]); }

    /// Lets a truck that has left go on from where it is. It must have its drones, and the problem its breaks.
    void resume(Problem& problem, int index);
    /// Once a truck is resumed: gives its events from `first` on the loads and batteries that their times lead to.
    void remeasure(int truck, QList<DayEvent>& events, qsizetype first) const;

private:
    std::vector<Job> listParcels(const Day& day);
    Event eventOf(const DayEvent& logged, const Places& places) const;
    void bookAll(const Day& day);

    const DayLog& log_;
    QHash<QString, JobIndex> deliveries_; ///< By stop, in the account. The next job is what may be collected there.
    ParcelAccount account_;
    std::vector<std::vector<Event>> events_; ///< By truck, as in the log.
};

} // namespace tandem
