#pragma once

#include "solver/base/Random.h"
#include "solver/search/Solution.h"

namespace tandem::search {

/// A way to serve one more customer.
struct Insertion {
    Money cost = Money::unlimited(); ///< An estimate of the rise in penalised cost.
    int truck = -1;
    int after = 0; ///< The waypoint that the new stop follows, or that the sortie launches from.
    int land = 0;  ///< Zero for a truck stop.

    bool exists() const { return truck >= 0; }
    void apply(StopIndex customer, Solution& solution) const;
};

/// Finds the cheapest insertion of one customer among the routes that it is shown.
///
/// It prices each place in constant time from the route's slots, after cheaper bounds have failed to rule it out.
/// The price assumes that later legs keep their times, so under changing traffic it only proposes: the route is
/// timed exactly once the insertion is made.
class InsertionFinder {
public:
    /// Each place is overlooked with probability `blink`, which varies the plans that a greedy order builds.
    InsertionFinder(const Solution& solution, const Penalties& penalties, StopIndex customer, Random& random,
                    double blink);

    void tryTruckStops(int truck);
    void trySorties(int truck);
    const Insertion& best() const { return best_; }

private:
    /// What an insertion does to a route's times.
    struct Delay {
        Seconds overdue;   ///< Past a deadline, if the departure stays.
        Seconds late;      ///< What is left of that if the truck leaves as early as it may.
        Seconds early;     ///< Waiting that a later departure would save.
        Seconds beyondEnd; ///< Past the deadline for ending as now; negative if before it.
    };

    /// The state in which a leg is handed to a new sortie.
    struct Handover {
        Money cost;         ///< Of shortening the sortie that is there now.
        Seconds ready;      ///< When the new launch can begin.
        Seconds afterwards; ///< Extra time at the new landing place.
    };

    Money entryCost(const TimedRoute& timed) const;
    Money delayCost(const TimedRoute& timed, const Slot& slot, const Delay& delay) const;
    Money truckStopCost(const TimedRoute& timed, int after) const;
    std::optional<Handover> shorten(const TimedRoute& timed, int leg) const;
    void tryLandings(int truck, int launch, const Handover& handover);
    void offer(const Insertion& insertion);

    const Solution& solution_;
    const Problem& problem_;
    const Penalties& penalties_;
    StopIndex customer_;
    const Stop& stop_;
    Random& random_;
    double blink_;
    Insertion best_;
};

} // namespace tandem::search
