// The part of InsertionFinder for days on which the load differs from leg to leg, and trucks may come back for more.

#include "solver/search/InsertionFinder.h"

namespace tandem::search {

InsertionFinder::Boarding InsertionFinder::estimateBoarding(int after) const {
    const LoadProfile::Leg& leg = timed_->loads()[after];
    const Truck& truck = timed_->truck();
    const bool hasLeft = leg.tripStart == 0 && truck.hasLeftFor(truck.commitment.steps);
    if (hasLeft && job_.needsLoading())
        return {.cost = Money::unlimited()};

    Boarding boarding;
    if (!hasLeft || !job_.isAboard()) // Otherwise it takes its room on this trip, served or not.
        boarding.cost =
            penalties_.priceOf(leg.fullestWith(job_).beyond(truck.room()) - leg.fullest().beyond(truck.room()));
    const Gap& start = timed_->departure(leg.tripStart);
    const Seconds loaded = job_.ready + truck.loading;
    if (job_.ready > Seconds() && !hasLeft && !truck.isStation && loaded > start.soonest()) {
        // Waiting on the way absorbs some of the later start.
        Seconds waited;
        for (const Gap* gap = &start; gap < &timed_->departure(after); ++gap)
            waited += gap->start - gap->time;
        boarding.leave = timed_->departure(after).time + loaded - start.time - waited;
        boarding.cost += penalties_.tolled(overrun(loaded, start.onTime)) * lateRate_;
    }
    return boarding;
}

void InsertionFinder::tryTrips(LegSet legs) {
    const TimedRoute& timed = *timed_;
    const ArcCache::Row arcs = context_.arcsOf(truck_).of(job_.place);
    const MoneyPerMeter vehicleCost = timed.truck().vehicleCost;
    bool isHindered = false;
    legs.forEach(timed.last(), [&](int after) {
        const Gap& leaving = timed.departure(after);
        const Meters onward = timed.endsAfter(after) ? Meters() : arcs.to(timed.placeAt(after + 1)).distance;
        const Money distanceCost =
            entry_ + ((arcs.from(timed.placeAt(after)).distance + onward - leaving.distance) * vehicleCost);
        if (distanceCost >= bar_ || distanceCost + (plainlyLate(leaving) * lateRate_) >= bar_)
            return;
        const Boarding aboard = estimateBoarding(after);
        isHindered = isHindered || aboard.cost > Money() || aboard.leave > leaving.time;
        if (distanceCost + aboard.cost < bar_)
            offerStop(after, distanceCost + aboard.cost, aboard.leave);
    });
    if (!isHindered || !timed.truck().reloads || timed.isIdle())
        return;
    for (int after = 0; after < timed.last(); ++after)
        if (timed.departure(after).aloft == 0)
            tryReloads(after);
}

/// A reload changes the load and the start of two trips at once, so each that the bounds let through is timed in full.
void InsertionFinder::tryReloads(int after) {
    const TimedRoute& timed = *timed_;
    const Truck& truck = timed.truck();
    const ArcCache::Row depot = context_.arcsOf(truck_).of(truck.start);
    const ArcCache::Row stop = context_.arcsOf(truck_).of(job_.place);
    const Gap& leaving = timed.departure(after);
    const PlaceIndex from = timed.placeAt(after);
    const Seconds loaded = job_.ready + truck.loading;

    const auto onwardFrom = [&](const ArcCache::Row& row) {
        return timed.endsAfter(after) ? TravelTable::Arc() : row.to(timed.placeAt(after + 1));
    };
    const auto consider = [&](Insertion::Kind kind, Meters way, Seconds start, Seconds rejoin) {
        const Seconds late =
            later(job_.window.latenessAt(start), overrun(rejoin, timed.arrival(after + 1).reachOnTimeBy()));
        const Money leastOverload = penalties_.priceOf(job_.parcel().beyond(truck.room()));
        const Money refund = penalties_.priceOf(timed.totals().excess.load());
        const Money detour = (way - leaving.distance) * truck.vehicleCost;
        if (entry_ + detour + (late * lateRate_) + leastOverload - refund >= bar_)
            return;
        Insertion insertion{.kind = kind, .truck = truck_, .position = leaving.step};
        insertion.cost = exactCostOf(insertion);
        offer(insertion);
    };

    const bool startsTrip = timed.loads()[after].tripStart == after && (after > 0 || !truck.isUnderway());
    if (!startsTrip) {
        const TravelTable::Arc home = depot.from(from);
        const TravelTable::Arc out = stop.from(truck.start);
        const TravelTable::Arc onward = onwardFrom(stop);
        const Seconds start =
            job_.startAt(later(leaving.soonest() + home.fastest + truck.loading, loaded) + out.fastest);
        consider(Insertion::Kind::StopAfterReload, home.distance + out.distance + onward.distance, start,
                 start + job_.service + onward.fastest);
    }
    if (timed.halts()[after + 1].job != noJob && estimateBoarding(after).cost.isLimited()) {
        const TravelTable::Arc out = stop.from(from);
        const TravelTable::Arc home = stop.to(truck.start);
        const TravelTable::Arc onward = onwardFrom(depot);
        const Seconds start = job_.startAt(later(leaving.soonest(), loaded) + out.fastest);
        consider(Insertion::Kind::StopBeforeReload, out.distance + home.distance + onward.distance, start,
                 start + job_.service + home.fastest + truck.loading + onward.fastest);
    }
}

} // namespace tandem::search
