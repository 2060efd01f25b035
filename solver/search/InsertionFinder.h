#pragma once

#include "solver/base/Random.h"
#include "solver/search/Insertion.h"
#include "solver/search/LegSet.h"

#include <array>

namespace tandem::search {

/// Finds the cheapest insertion of one job among the routes that it is shown.
///
/// All its figures are estimates, which only shortlist: the timer alone says what a route costs, once the insertion is
/// made. Each place is estimated in constant time from the route's gaps, after cheaper bounds have failed to rule it
/// out. An estimate assumes that later legs keep their times and that breaks stay where they are. Where breaks, shared
/// doors or urgent jobs make that a poor guess, and on small days with changing traffic, the best few places are timed
/// in full before one is chosen.
class InsertionFinder {
public:
    /// It looks only for places whose estimate is below `bar`.
    InsertionFinder(const Solution& solution, const Penalties& penalties, JobIndex job, Random& random,
                    const InsertionPolicy& policy = {}, Money bar = Money::unlimited());

    /// A station is tried whether or not the job `mayFly`.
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

    /// The way from one halt to the next by this job.
    struct Detour {
        Seconds start;
        Seconds wait;
        Seconds rejoin;
        Seconds overdue;
        Seconds strain; ///< On the battery of a sortie over the leg, beyond the longer time.
        Meters distance;
        Meters turning; ///< Beyond that.
    };

    /// What it takes to have the job aboard on a leg.
    struct Boarding {
        Money cost;
        Seconds leave; ///< From the leg's start, at the earliest, if the trip must wait for the parcel.
    };

    /// A new sortie, as far as its customer.
    struct Outbound {
        int drone = 0;
        int halt = 0;
        int gap = 0;
        Seconds flight;
        Seconds soonest; ///< The take-off, if it need not wait for the customer's window.
        Seconds takeOff;
        Money cost;
    };

    /// What the driver does while a new sortie is in the air.
    struct Meanwhile {
        Driving driving;
        Seconds waiting;
        Seconds idling; ///< The part of that which is not for another drone, and for which a launch is held.
    };

    // InsertionFinder.cpp: what all kinds of insertion share.
    void offer(const Insertion& insertion) {
        if (insertion.rank() < bar_)
            shortlist(insertion);
    }
    void shortlist(Insertion insertion);
    Money exactCostOf(const Insertion& insertion) const;
    Money estimateDelay(const Gap& gap, const Delay& delay) const;
    Money estimateUrgency(int halt, Seconds start, Seconds heldUp) const;

    // StopInsertions.cpp
    void tryStops(LegSet legs);
    /// Even if the way there and on took no time.
    Seconds plainlyLate(const Gap& departure) const {
        return later(departure.soonest() - (job_.service - leastService_) - job_.window.closes,
                     job_.window.opens + leastService_ - (&departure)[1].reachOnTimeBy());
    }
    void offerStop(int after, Money cost, Seconds notBefore = {});
    Detour estimateDetour(int after, Seconds leave, Seconds service, std::optional<Seconds> doorOpened) const;
    Seconds cushionAfter(Seconds cushion, const Driving& drive) const;

    // TripInsertions.cpp: where the load differs from leg to leg, and trucks may come back for more.
    Boarding estimateBoarding(int after) const;
    void tryTrips(LegSet legs);
    void tryReloads(int after);

    // SortieInsertions.cpp
    void trySorties(LegSet legs);
    void tryLaunches(int index, int halt);
    void tryLandings(const Outbound& out);
    void tryLanding(const Outbound& out, const Meanwhile& meanwhile, int halt, int at, const FlightLeg& back);
    void tryJoining(const Sortie& sortie);

    const Solution& solution_;
    const Context& context_;
    const Problem& problem_;
    const Penalties& penalties_;
    InsertionPolicy policy_;
    Random& random_;
    JobIndex index_;
    const Job& job_;
    Seconds leastService_;    ///< Nothing, if it may share a door.
    MoneyPerSecond lateRate_; ///< Of lateness, or of the exposure that comes before it.

    int kept_;                                                   ///< How much of the shortlist is used.
    std::array<Insertion, Context::longestShortlist> shortlist_; ///< The cheapest first.
    Money bar_;                                                  ///< What an estimate must beat to get on it.

    // Of the route at hand:
    int truck_ = 0;
    const TimedRoute* timed_ = nullptr;
    Money entry_; ///< What the job costs it, wherever in it.
};

} // namespace tandem::search
