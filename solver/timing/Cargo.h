#pragma once

#include "solver/problem/Problem.h"

namespace tandem {

/// The timer's account of the parcels on one truck, in sums: all that the limits need, and quick enough for a search.
/// ParcelAccount follows the same moves parcel by parcel.
///
/// What a trip is loaded with is known only once all its parcels have been handed over. So this counts how the load
/// has changed since the trip began, and adds the load that it began with at the end. A parcel on a drone counts as
/// its truck's until it is dropped.
class Cargo {
public:
    explicit Cargo(const Truck& truck) : mayHaveLoaded_(!truck.hasLeftFor({})) {
        if (truck.isUnderway())
            atStart_ = truck.commitment.underway->aboard;
    }

    /// Returns whether the truck had the parcel. If it had not, its load stays as it is.
    bool handOver(const Problem& problem, const Truck& truck, const Job& job) {
        if (!job.pickup.isNothing()) [[unlikely]]
            change_ += job.pickup;
        const bool isLoadedHere = mayHaveLoaded_ && truck.loadsFrom(job.origin);
        const bool isAboard = isLoadedHere || hasBrought(problem, truck, job);
        if (isLoadedHere)
            atStart_ += job.parcel();
        if (isAboard)
            change_ = change_ - job.parcel();
        if (!job.pickup.isNothing()) [[unlikely]]
            largestChange_ = larger(largestChange_, change_);
        return isAboard || job.isPickupOnly();
    }

    /// The truck unloads all but the parcels that it has left with and that `ahead` hands over.
    void reload(const Problem& problem, const Truck& truck, std::span<const Step> ahead) {
        *this = Cargo();
        for (const Step& step : truck.isUnderway() ? ahead : ahead.first(0))
            if (step.handlesJob() && hasBrought(problem, truck, problem.jobs[step.job]))
                atStart_ += problem.jobs[step.job].parcel();
    }

    /// Since the trip began.
    Load change() const { return change_; }
    // These two are right once the trip has ended:
    Load atStart() const { return atStart_; }
    Load fullest() const { return atStart_ + largestChange_; }

private:
    Cargo() = default;

    /// Whether the parcel was on the truck when the timer began; or is on the one that supplies this micro-depot.
    static bool hasBrought(const Problem& problem, const Truck& truck, const Job& job) {
        if (!job.isAboard())
            return false;
        if (truck.awaitsSupply())
            return problem.jobs[truck.supply].origin.isWith(job.origin.index);
        return &problem.trucks[job.origin.index] == &truck;
    }

    Load atStart_;
    Load change_;
    Load largestChange_;
    bool mayHaveLoaded_ = true; ///< Not on the trip that a truck under way has left for already.
};

} // namespace tandem
