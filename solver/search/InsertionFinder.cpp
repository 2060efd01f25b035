#include "solver/search/InsertionFinder.h"

#include "solver/search/Refit.h"
#include "solver/timing/Breaks.h"

namespace tandem::search {

InsertionFinder::InsertionFinder(const Solution& solution, const Penalties& penalties, JobIndex job, Random& random,
                                 const InsertionPolicy& policy, Money bar)
    : solution_(solution), context_(solution.context()), problem_(context_.problem), penalties_(penalties),
      policy_(policy), random_(random), index_(job), job_(problem_.jobs[job]), leastService_(job_.service),
      lateRate_(penalties.lateness), kept_(context_.shortlist), bar_(bar) {
    if (problem_.deviations() > 0)
        lateRate_ = std::max(lateRate_, penalties.exposure);
    if (job_.door != Job::ownDoor) {
        leastService_ = {};
        kept_ = std::max(kept_, Context::usualShortlist);
    }
}

void InsertionFinder::tryRoute(int truck, bool mayFly, LegSet legs) {
    truck_ = truck;
    timed_ = &solution_[truck];
    const Truck& driver = timed_->truck();
    const Totals& totals = timed_->totals();

    entry_ = {};
    if (!context_.weighsLegs) {
        const Kilograms overload = overrun(totals.load + job_.weight, driver.capacity) - totals.excess.truckLoad;
        if (overload > Kilograms() && context_.refits)
            entry_ = costOfCarrying(solution_, penalties_, truck, job_.weight);
        else
            entry_ = overload * penalties_.truckLoad;
    }
    if (timed_->isIdle())
        entry_ += driver.fixedCost;
    if (totals.stops >= driver.mostStops)
        entry_ += penalties_.extraStop;

    if (entry_ < bar_ && (mayFly || driver.isStation) && (!timed_->isIdle() || driver.landsByHand))
        trySorties(legs);
    if (entry_ >= bar_ || driver.isStation)
        return;
    if (context_.weighsLegs)
        tryTrips(legs);
    else
        tryStops(legs);
}

void InsertionFinder::shortlist(Insertion insertion) {
    if (policy_.noise > Money())
        insertion.bias += policy_.noise * random_.unit();
    if (insertion.rank() >= bar_ || (shortlist_.front().exists() && random_.chance(policy_.blink)))
        return;
    insertion.truck = truck_;
    int rank = kept_ - 1;
    for (; rank > 0 && insertion.rank() < shortlist_[rank - 1].rank(); --rank)
        shortlist_[rank] = shortlist_[rank - 1];
    shortlist_[rank] = insertion;
    bar_ = std::min(bar_, shortlist_[kept_ - 1].rank());
}

Insertion InsertionFinder::best() const {
    if (kept_ == 1)
        return shortlist_.front();
    Insertion best;
    for (Insertion insertion : shortlist_) {
        if (!insertion.exists())
            break;
        insertion.cost = exactCostOf(insertion);
        if (insertion.rank() < best.rank())
            best = insertion;
    }
    return best;
}

Money InsertionFinder::exactCostOf(const Insertion& insertion) const {
    thread_local Route variant;
    const TimedRoute& timed = solution_[insertion.truck];
    const Truck& truck = timed.truck();
    variant = timed.route;
    insertion.addTo(variant, solution_, index_);

    Totals totals;
    if (const Window range = problem_.departureRange(truck); range.closes > range.opens) {
        totals = TimedRoute(context_, insertion.truck, variant).totals(); // Which moves the departure to suit.
    } else {
        variant.departure = later(range.opens, timed.suppliedAt);
        totals = totalsOf(problem_, truck, variant);
    }
    return solution_.costOf(truck, totals, penalties_) - solution_.costOf(truck, timed.totals(), penalties_) +
           (job_.earns() * penalties_.keenness);
}

/// For an insertion at the gap.
Money InsertionFinder::estimateDelay(const Gap& gap, const Delay& delay) const {
    const Truck& truck = timed_->truck();
    const Totals& totals = timed_->totals();
    const Seconds leavesSooner = excess(delay.overdue, delay.late);
    const Seconds leavesLater = std::min(delay.early, gap.canPostpone);
    const Seconds longer = excess(std::max(delay.beyondEnd, leavesSooner), leavesLater);
    const Seconds beyondShift =
        penalties_.tolled(overrun(totals.duration + longer, truck.shift)) - penalties_.tolled(totals.excess.duration);
    const Money wages =
        (longer * problem_.standingWage(truck)) + truck.overtimeFor(totals.duration + longer) - totals.cost.overtime;
    return wages + (penalties_.tolled(delay.late) * lateRate_) + (beyondShift * penalties_.duration) +
           solution_.workloadBand().costOfMore(truck, totals.duration, longer);
}

/// For starting this job at `start` if it is urgent or has priority, and for holding up urgent ones after the halt.
Money InsertionFinder::estimateUrgency(int halt, Seconds start, Seconds heldUp) const {
    Money cost = excess(start, job_.wantedBy) * penalties_.overdue;
    if (halt < timed_->lastUrgent())
        cost += heldUp * penalties_.overdue;
    if (job_.hasPriority)
        cost += Penalties::priority * job_.window.latenessAt(start) * penalties_.lateness;
    return cost;
}

} // namespace tandem::search
