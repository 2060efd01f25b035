#pragma once

#include "solver/search/Solution.h"

namespace tandem::search {

/// A way to serve one more job. Its positions are among the steps of the route as it is before.
struct Insertion {
    enum class Kind : std::uint8_t {
        Stop,
        StopAfterReload,  ///< The reload is new,
        StopBeforeReload, ///< and so is this one.
        Sortie,
        Parcel, ///< On a sortie that has room for it.
    };

    Money cost = Money::unlimited(); ///< The rise in penalised cost, but for the job's own value.
    Money bias;                      ///< What the rebuild adds to that; see InsertionPolicy.
    Kind kind = Kind::Stop;
    int truck = -1;
    int position = 0; ///< Of a stop or a launch. For a parcel: how many others are dropped before it.
    Sortie sortie;    ///< The new one, with its drone, halts and landing; or the one that a parcel joins.

    bool exists() const { return truck >= 0; }
    Money rank() const { return cost + bias; }
    /// Changes a route that the solution's own for that truck describes.
    void addTo(Route& route, const Solution& solution, JobIndex job) const;
    void apply(JobIndex job, Solution& solution) const;
};

/// How one rebuild chooses among insertions. Varying this varies the plans that a greedy order builds.
struct InsertionPolicy {
    /// The chance of overlooking a place: the blinks of Christiaens and Vanden Berghe (2020).
    double blink = 0;
    /// Up to so much is added to each cost at random, as by Ropke and Pisinger (2006). It lets a rebuild reach plans
    /// that no order of greedy insertions leads to.
    Money noise;
    // Shadow prices, as shares of the wage, for what costs nothing now but may be missed by the jobs that come later:
    double droneTime = 0;  ///< in the air,
    double driverTime = 0; ///< and that only fills a wait.
    /// A launch and a landing are tried between any two tasks of a halt. Otherwise both come before its service.
    bool triesAnyOrder = false;
};

} // namespace tandem::search
