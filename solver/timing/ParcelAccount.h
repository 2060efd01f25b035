#pragma once

#include "solver/problem/Problem.h"
#include "solver/timing/Event.h"

#include <span>
#include <vector>

namespace tandem {

/// Where each parcel is, as the timer's events move it.
///
/// A parcel is always in one place. Loading, supplying, launching, delivering, collecting, landing and unloading move
/// it, and nothing else does. Whatever is said of loads, of loading lists, and of a parcel that was not delivered is
/// read from here.
class ParcelAccount {
public:
    /// Each parcel is at its origin.
    ParcelAccount(std::span<const Job> jobs, int trucks);
    /// The same, with what trucks under way carry for no job.
    explicit ParcelAccount(const Problem& problem);

    /// Moves the parcels of one event of a truck or its drones. Sets the event's `load`, and its `unloaded`.
    void book(int truck, Event& event);
    /// Takes all that is on the truck, but not on its drones, to a depot.
    void unload(int truck, Whereabouts depot, Seconds time);

    /// Of the parcel that the job delivers,
    const Whereabouts& whereIs(JobIndex job) const { return entries_[deliveryOf(job)].place; }
    /// and when it was brought back there, if that is a depot.
    Seconds since(JobIndex job) const { return entries_[deliveryOf(job)].since; }
    /// With what is on its drones.
    Load loadWith(int truck) const;

private:
    struct Entry {
        Parcel parcel;
        JobIndex job = noJob; ///< Of a delivery.
        Whereabouts place;
        Seconds since;
    };

    static int deliveryOf(JobIndex job) { return 2 * job; }
    static int pickupOf(JobIndex job) { return (2 * job) + 1; }

    void addUnclaimed(Load load, Whereabouts place);
    void move(int entry, Whereabouts to, Seconds time = {});
    /// Moves all that is at one place of a truck but for the parcels of some jobs. Returns the jobs whose parcels move.
    std::vector<JobIndex> moveAll(Whereabouts from, Whereabouts to, Seconds time, std::span<const JobIndex> kept = {});
    Load loadAt(Whereabouts place) const;

    std::vector<Entry> entries_;
    std::vector<std::vector<int>> held_; ///< By truck: the entries on it and on its drones.
};

} // namespace tandem
