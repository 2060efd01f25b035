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

    /// The variant with the least penalised cost.
    Route withTruckStop(const Route& route, JobIndex job) const;
    /// The same. Nothing if the drone may not take the parcel, or has no leg on which it is free.
    std::optional<Route> withSortie(const Route& route, JobIndex job) const;

    /// Takes a job out of the route. Returns the jobs whose sorties launched or landed there, and so leave too.
    std::vector<JobIndex> takeOut(Route& route, JobIndex job) const;

    /// Hands each parcel over on the truck's first call at its door, where that is no worse. The cost is often the
    /// same, and then a search has no reason to.
    void joinDoors(Route& route) const;

    /// Leaves out each optional job without which the route breaks its limits less.
    void shedOptionalJobs(Route& route) const;

    /// Gives the truck the parcel of each sortie that breaks a rule of flight, or might in slow traffic, until none
    /// does.
    std::vector<Grounded> groundUnsafeSorties(Route& route) const;
};

} // namespace tandem
