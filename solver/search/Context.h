#pragma once

#include "solver/problem/Problem.h"
#include "solver/search/ArcCache.h"
#include "solver/timing/Penalties.h"

#include <array>
#include <vector>

namespace tandem::search {

/// For each drone of a truck, a bit for each that is like it.
using DroneKinds = std::array<unsigned, mostDrones>;

/// What every thread of a search knows, worked out once.
struct Context {
    static constexpr int usualShortlist = 3;
    static constexpr int longestShortlist = 6;

    explicit Context(const Problem& toSolve);

    /// Too large to scan whole for every insertion, or to solve many times over.
    bool isLarge() const { return jobs.size() > 120; }
    /// For noJob, one that asks for nothing.
    const Job& job(JobIndex index) const { return padded_[index + 1]; }
    Meters distance(PlaceIndex from, PlaceIndex to) const { return problem.travel->distance(from, to); }
    const ArcCache& arcsOf(int truck) const { return arcs_[tableOf_[truck]]; }
    /// The way to a job from the nearest depot.
    Meters fromDepot(JobIndex index) const { return fromDepot_[index]; }

    const Problem& problem;
    Penalties strict;
    std::vector<JobIndex> jobs;                    ///< Those to place.
    std::vector<JobIndex> supplies;                ///< Of the micro-depots. They are placed only where they pay.
    std::vector<std::vector<JobIndex>> neighbours; ///< For each of both: the jobs, nearest first. A job leads its own.
    std::vector<int> truckKind;                    ///< Equal for trucks that could swap routes unnoticed.
    std::vector<int> truckFamily;                  ///< Equal for those that differ only in capacity and cost.
    std::vector<int> stations;
    std::vector<DroneKinds> droneKinds; ///< By truck.
    std::vector<char> isFlyable;        ///< By job: whether a drone of some truck that allows it may take it.

    bool hasDeadlines = false;   ///< Whether any window closes.
    bool countsDuration = false; ///< Whether a longer day can cost anything.
    bool paysWaiting = false;    ///< Whether a driver may be paid to wait for a window, and cannot leave later instead.
    bool minimisesRoutes = false; ///< That, on a day that is still open; see RouteMinimiser.
    bool hasOverdueJobs = false;  ///< Some job is late whatever happens.
    bool hasDrones = false;
    bool hasStations = false;
    bool hasSeveralTrucks = false;
    bool isCautious = false;      ///< It allows for slow traffic.
    bool overlapsSorties = false; ///< Some halt may see several launches: of several drones, or at a station.
    bool hasTrips = false;        ///< Some truck may have reason to reload.
    bool weighsLegs = false;      ///< A truck's load is more than the sum of its parcels' weights; see LoadProfile.
    bool hasOptionalJobs = false;
    bool isMixed = false;  ///< The trucks differ in what they cost, carry or may serve, or in their depots.
    bool refits = false;   ///< Some family has trucks of several kinds; see Refit.
    Money negligible;      ///< A saving up to this is only rounding.
    Money shadowAllowance; ///< By how much shadow prices may have lifted an estimate over the true cost.
    Money offered;         ///< The values of all optional jobs.
    int shortlist = 1;     ///< If more, so many of the best insertions are timed in full; see InsertionFinder.
    int shakeSize = 0;     ///< How many jobs a shake takes out, roughly. Fewer where each costs more to put back.

private:
    void surveyFleet();
    void surveyDrones();

    std::vector<Job> padded_;
    std::vector<Meters> fromDepot_;
    std::vector<ArcCache> arcs_;       ///< For each travel table.
    std::vector<std::size_t> tableOf_; ///< By truck.
};

} // namespace tandem::search
