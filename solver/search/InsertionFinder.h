#pragma once

#include "solver/base/Random.h"
#include "solver/search/LegSet.h"
#include "solver/search/Solution.h"

#include <array>

namespace tandem::search {

/// A way to serve one more job.
struct Insertion {
    enum class Reload : std::uint8_t { None, Before, After };

    Money cost = Money::unlimited(); ///< The rise in penalised cost, but for the job's own value.
    int truck = -1;
    int after = 0;                ///< The waypoint that the new stop follows, or that the sortie launches from.
    int land = 0;                 ///< Zero for a truck stop.
    Reload reload = Reload::None; ///< A new one, next to the stop.

    bool exists() const { return truck >= 0; }
    /// Changes a route that `timed` describes.
    void addTo(Route& route, const TimedRoute& timed, const Step& service) const;
    void apply(JobIndex job, Solution& solution) const;
};

/// Finds the cheapest insertion of one job among the routes that it is shown.
///
/// It estimates each place in constant time from the route's slots, after cheaper bounds have failed to rule it out.
/// The estimate assumes that later legs keep their times and that breaks stay where they are. Where breaks, shared
/// doors or urgent jobs make that a poor guess, and on small days with changing traffic, the best few places are then
/// timed in full. In any case the route is timed exactly once the insertion is made.
class InsertionFinder {
public:
    /// It looks only for places whose estimate is below `bar`. Each is overlooked with probability `blink`, which
    /// varies the plans that a greedy order builds.
    InsertionFinder(const Solution& solution, const Penalties& penalties, JobIndex job, Random& random, double blink,
                    Money bar = Money::unlimited());

    void tryRoute(int truck, bool mayFly, LegSet legs = LegSet::all());
    Insertion best() const;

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

    /// The way from one waypoint to the next by this job.
    struct Detour {
        Seconds start;
        Seconds wait;
        Seconds rejoin;
        Seconds overdue;
        Seconds strain; ///< On the battery of a sortie over the leg, beyond the longer time.
        Meters turning;
    };

    /// What it takes to have the job aboard on a leg.
    struct Boarding {
        Money cost;
        Seconds leave; ///< From the leg's start, at the earliest, if the trip must wait for the parcel.
    };

    Boarding boarding(const TimedRoute& timed, int after) const;
    void tryTrips(int truck, LegSet legs);
    void tryReloads(int truck);
    Totals exactTotals(int truck, const Route& route) const;
    /// Even if the way there and on took no time.
    Seconds plainlyLate(const TimedRoute& timed, int after) const {
        const Seconds leastService = job_.door == Job::ownDoor ? job_.service : Seconds();
        return later(timed.slot(after).soonestLeave - (job_.service - leastService) - job_.window.closes,
                     job_.window.opens + leastService - timed.slot(after + 1).onTime.arrive);
    }
    Detour detour(const TimedRoute& timed, int after, Seconds leave, bool joinsLast) const;
    Seconds cushionAfter(Seconds cushion, const Driving& drive) const;
    Money urgencyCost(const TimedRoute& timed, int after, Seconds start, Seconds heldUp) const;

    Money priorityCost(Seconds start) const {
        return job_.hasPriority ? Penalties::priority * job_.window.latenessAt(start) * penalties_.lateness : Money();
    }
    void tryTruckStops(int truck, LegSet legs);
    void trySorties(int truck, LegSet legs);
    Money delayCost(const TimedRoute& timed, const Slot& slot, const Delay& delay) const;
    Money truckStopCost(const TimedRoute& timed, int after, Seconds notBefore = {}) const;
    std::optional<Handover> shorten(const TimedRoute& timed, int leg) const;
    static Delay delayOfSortie(const Slot& launch, const Slot& land, Delay delay, Seconds ready);
    void tryLandings(int truck, int launch, const Handover& handover);
    void offer(const Insertion& insertion) {
        if (insertion.cost < bar_)
            shortlist(insertion);
    }
    void shortlist(const Insertion& insertion);

    const Solution& solution_;
    const Problem& problem_;
    const Penalties& penalties_;
    JobIndex index_;
    const Job& job_;
    MoneyPerSecond lateRate_; ///< Of lateness, or of the exposure that comes before it.
    Random& random_;
    double blink_;
    Money entry_; ///< What the job costs the route at hand, wherever in it.
    int kept_;    ///< How much of the shortlist is used.
    std::array<Insertion, Context::longestShortlist> shortlist_; ///< The cheapest first.
    Money bar_;                                                  ///< What an estimate must beat to get on it.
};

} // namespace tandem::search
