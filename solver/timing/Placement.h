#pragma once

#include "solver/problem/Plan.h"
#include "solver/timing/Penalties.h"

#include <optional>

namespace tandem {

/// Changes the route of one truck, timing every way of doing so in full. Slow and sure: for edits by hand, for
/// explanations, and for the paper's first plan. It leaves the truck's committed steps alone.
struct Placement {
    /// A parcel that was taken off the drone, and what was wrong with its sortie.
    struct Grounded {
        JobIndex job = noJob;
        Violation::Kind cause = Violation::Kind::Endurance;
    };

    const Problem& problem;
    const Truck& truck;
    const Penalties& penalties;

    /// The penalised cost.
    Money costOf(const Route& route) const;

    /// Whether the job's parcel can be on the truck before that step.
    bool mayBoard(const Route& route, int step, JobIndex job) const;

    /// The variant with the least penalised cost. Not for a station.
    Route withTruckStop(const Route& route, JobIndex job) const;
    /// The same, in a new sortie or one that has room; by one drone, or by any. Nothing if none may take the parcel, or
    /// has a leg on which it is free.
    std::optional<Route> withSortie(const Route& route, JobIndex job, std::optional<int> drone = {}) const;

    /// Takes a job out of the route. Returns the jobs whose sorties launched or landed there, and so leave too.
    std::vector<JobIndex> takeOut(Route& route, JobIndex job) const;

    /// Hands each parcel over on the truck's first call at its door, where that is no worse. The cost is often the
    /// same, and then a search has no reason to.
    void joinDoors(Route& route) const;

    /// Leaves out each optional job without which the route breaks its limits less.
    void shedOptionalJobs(Route& route) const;

    /// Gives the truck the parcel of each sortie that breaks a rule of flight, or might in slow traffic, until none
    /// does. A station only gives them up.
    std::vector<Grounded> groundUnsafeSorties(Route& route) const;

    /// Takes out what the truck cannot do of a route that was made for another state of the day: jobs that it may not
    /// serve, and sorties that it has no drone for, that pass a reload or that it does not wait for as it must. Returns
    /// the jobs of those sorties that the truck may still serve itself.
    std::vector<JobIndex> mend(Route& route, int index) const;
};

} // namespace tandem
