#pragma once

#include "solver/problem/Problem.h"

#include <functional>
#include <vector>

namespace tandem {

/// A service or a reload, with the launches and landings that go with it. A position is that of a step, or of the gap
/// before it.
struct HaltSteps {
    PlaceIndex place = 0;
    int first = 0;
    int work = -1; ///< The service or the reload. None at the two ends of a route.
    int end = 0;
};

/// A sortie among the halts.
struct Hop {
    int drone = 0;
    int launch = 0; ///< Its drops follow this step.
    int parcels = 1;
    int land = 0;
    int from = 0; ///< A halt.
    int to = 0;
};

/// An index of the part of a route that may change, with any number of drones and its tasks in any order. The first
/// halt is wherever the truck's commitment leaves it, and the last is its end. A station does all its work at the
/// first. The index is out of date once the route has changed.
class Halts {
public:
    Halts() = default;
    Halts(const Truck& truck, const Route& route) { read(truck, route); }
    void read(const Truck& truck, const Route& route);

    const HaltSteps& operator[](int halt) const { return halts_[halt]; }
    int last() const { return static_cast<int>(halts_.size()) - 1; }
    /// In the order of their launches.
    const std::vector<Hop>& hops() const { return hops_; }

    /// Of the halt's service. None at the two ends, and at a reload.
    JobIndex jobAt(int halt) const { return jobs_[halt]; }
    /// No sortie begins or ends at a reload, or passes one.
    bool isReload(int halt) const { return halt > 0 && halt < last() && jobs_[halt] == noJob; }
    /// Where the job is served by the truck, or 0.
    int haltOf(JobIndex job) const;
    /// Whether the drone is on the truck all the way from one position to another.
    bool isFree(int drone, int from, int to) const;
    /// Whether some drone is out on the leg that leaves the halt.
    bool isFlownOver(int halt) const;

private:
    void readHops(const Route& route);

    std::vector<HaltSteps> halts_;
    std::vector<JobIndex> jobs_;
    std::vector<Hop> hops_;
};

/// Adds a sortie between two positions, as they are before it is added.
void addSortie(Route& route, const Step& launch, int launchAt, PlaceIndex landing, int landAt);

/// Adds a parcel to a sortie, to be dropped after so many of its others.
void addParcel(const Problem& problem, Route& route, const Hop& hop, int before, JobIndex job);

/// Takes out the jobs for which `leaves` holds, and the sorties that launch or land where those were served. Tells
/// `stranded` each other job that goes with them. `halts` is of the route.
void takeOutJobs(const Truck& truck, const Halts& halts, Route& route, const std::function<bool(JobIndex)>& leaves,
                 const std::function<void(JobIndex)>& stranded);

} // namespace tandem
