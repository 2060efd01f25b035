#pragma once

#include "solver/problem/Problem.h"

#include <vector>

namespace tandem {

/// One flight. `launch` and `land` are positions among its route's waypoints. A drone whose truck stays parked flies
/// its sortie before the leg from `launch` to `land`, not during it.
struct Sortie {
    int launch = 0;
    JobIndex job = noJob;
    int land = 0;

    bool operator==(const Sortie&) const = default;
};

/// A reload; or a job that the truck serves, with the landing and the launch that go with it.
struct Waypoint {
    PlaceIndex place = 0;
    JobIndex job = noJob;      ///< None at the two ends, and at a reload.
    JobIndex airborne = noJob; ///< That of the sortie over the leg that leaves here.
    int firstStep = 0;
    int workStep = 0; ///< The first after its landing.
};

/// An index of the part of a plain route that may change: one with a single drone that carries single parcels. Halts
/// indexes any route, at more cost. Waypoint 0 is wherever the truck's commitment leaves it, and the last is its end.
/// The steps of each keep the order landing, launch, service; or launch, service, landing if the truck waits for its
/// drone. The index is out of date once the route has changed.
class Waypoints {
public:
    Waypoints() = default;
    Waypoints(const Truck& truck, const Route& route) { read(truck, route); }
    void read(const Truck& truck, const Route& route);

    const Waypoint& operator[](int position) const { return waypoints_[position]; }
    /// The position of the end, which is also the number of legs.
    int last() const { return last_; }
    /// Where a route is cut on the leg that leaves `position`.
    int stepAfter(int position) const { return waypoints_[position + 1].firstStep; }

    /// No sortie begins or ends at a reload, or passes one.
    bool isReload(int position) const { return position > 0 && position < last_ && waypoints_[position].job == noJob; }

    JobIndex airborneBefore(int position) const { return position > 0 ? waypoints_[position - 1].airborne : noJob; }
    bool launchesAt(int position) const {
        return waypoints_[position].airborne != noJob && waypoints_[position].airborne != airborneBefore(position);
    }
    bool landsAt(int position) const {
        return airborneBefore(position) != noJob && airborneBefore(position) != waypoints_[position].airborne;
    }
    /// The sortie over the leg that leaves `position`. There must be one.
    Sortie sortieOver(int position) const;
    std::vector<Sortie> sorties() const;

    /// Adds a service after waypoint `after`. A sortie over that leg flies on past it.
    void addStop(Route& route, int after, Step service) const;
    /// The sortie's legs must be free; or it takes just the first or the last leg of a longer one, which gives it up.
    void addSortie(Route& route, const Sortie& sortie) const;
    /// Reverses waypoints `first` to `last`, with their sorties. Any sortie that crosses either end is spoilt.
    void reverse(Route& route, int first, int last) const;

private:
    std::vector<Waypoint> waypoints_;
    int last_ = 0; ///< The vector only ever grows, which saves clearing it.
    bool truckWaits_ = false;
};

/// Takes out the reloads that begin or end a trip with no job, and those that the truck may not make. The rest move to
/// its depot.
void dropEmptyTrips(const Truck& truck, Route& route);

/// The truck's committed steps, and then a route through `stops` that flies `sorties`, which must not overlap. A stop
/// that is noJob is a reload.
Route routeThrough(const Problem& problem, const Truck& truck, const std::vector<JobIndex>& stops,
                   const std::vector<Sortie>& sorties = {});

} // namespace tandem
