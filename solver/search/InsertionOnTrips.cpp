// The part of InsertionFinder for days on which the load differs from leg to leg, and trucks may come back for more.

#include "solver/search/InsertionFinder.h"

namespace tandem::search {

InsertionFinder::Boarding InsertionFinder::boarding(const TimedRoute& timed, int after) const {
    const Cargo::Leg& leg = timed.cargo()[after];
    const Truck& truck = timed.truck();
    const bool hasLeft = leg.tripStart == 0 && truck.hasLeftFor(truck.commitment.steps);
    if (hasLeft && job_.needsLoading())
        return {.cost = Money::unlimited()};
    Boarding boarding{
        .cost = penalties_.priceOf(leg.fullestWith(job_).beyond(truck.room()) - leg.fullest().beyond(truck.room()))};

    const Slot& start = timed.slot(leg.tripStart);
    const Seconds loaded = job_.ready + truck.loading;
    if (job_.ready > Seconds() && !hasLeft && loaded > start.soonestLeave) {
        // Waiting on the way absorbs some of the later start.
        Seconds waited;
        for (int position = leg.tripStart + 1; position <= after; ++position)
            waited += timed.slot(position).start - timed.slot(position).ready;
        boarding.leave = timed.slot(after).leave + loaded - start.leave - waited;
        const Seconds latest = start.onTime.ready + start.service;
        boarding.cost += penalties_.tolled(overrun(loaded, latest)) * lateRate_;
    }
    return boarding;
}

void InsertionFinder::tryTrips(int truck, LegSet legs) {
    const TimedRoute& timed = solution_[truck];
    const ArcCache::Row arcs = solution_.context().arcsOf(truck).of(job_.place);
    const MoneyPerMeter vehicleCost = timed.truck().vehicleCost;
    bool isHindered = false;
    legs.forEach(timed.last(), [&](int after) {
        const Slot& slot = timed.slot(after);
        const Meters onward = timed.endsAfter(after) ? Meters() : arcs.to(timed.placeAt(after + 1)).distance;
        const Money distanceCost =
            entry_ + ((arcs.from(timed.placeAt(after)).distance + onward - slot.legDistance) * vehicleCost);
        if (distanceCost >= bar_ || distanceCost + (plainlyLate(timed, after) * lateRate_) >= bar_)
            return;
        const Boarding aboard = boarding(timed, after);
        isHindered = isHindered || aboard.cost > Money() || aboard.leave > slot.leave;
        if (distanceCost + aboard.cost < bar_)
            offer({.cost = distanceCost + aboard.cost + truckStopCost(timed, after, aboard.leave),
                   .truck = truck,
                   .after = after});
    });
    if (isHindered && timed.truck().reloads && !timed.isIdle())
        tryReloads(truck);
}

/// A reload changes the load and the start of two trips at once, so each that the bounds let through is timed in full.
void InsertionFinder::tryReloads(int truck) {
    const TimedRoute& timed = solution_[truck];
    const Truck& driver = timed.truck();
    const ArcCache& arcs = solution_.context().arcsOf(truck);
    const ArcCache::Row depot = arcs.of(driver.start);
    const ArcCache::Row stop = arcs.of(job_.place);
    const Money present = solution_.costOf(timed.totals(), penalties_);
    const Money refund = penalties_.priceOf(timed.totals().excess.load());
    const Seconds loaded = job_.ready + driver.loading;
    thread_local Route variant;

    for (int after = 0; after < timed.last(); ++after) {
        if (timed.waypoints()[after].airborne != noJob)
            continue;
        const Slot& slot = timed.slot(after);
        const Cargo::Leg& leg = timed.cargo()[after];
        const PlaceIndex from = timed.placeAt(after);
        const auto onwardFrom = [&](const ArcCache::Row& row) {
            return timed.endsAfter(after) ? TravelTable::Arc() : row.to(timed.placeAt(after + 1));
        };
        const auto consider = [&](Insertion::Reload reload, Meters way, Seconds start, Seconds rejoin, Load least) {
            const Seconds late =
                later(job_.window.latenessAt(start), overrun(rejoin, timed.slot(after + 1).onTime.arrive));
            const Money overload = penalties_.priceOf(least.beyond(driver.room()));
            if (entry_ + ((way - slot.legDistance) * driver.vehicleCost) + (late * lateRate_) + overload - refund >=
                bar_)
                return;
            Insertion insertion{.truck = truck, .after = after, .reload = reload};
            insertion.addTo(variant = timed.route, timed, problem_.serving(index_));
            insertion.cost = solution_.costOf(exactTotals(truck, variant), penalties_) - present +
                             (job_.earns() * penalties_.keenness);
            offer(insertion);
        };

        if (const bool startsTrip = leg.tripStart == after && (after > 0 || !driver.isUnderway()); !startsTrip) {
            const Seconds leave = later(slot.soonestLeave + depot.from(from).fastest + driver.loading, loaded);
            const Seconds start = job_.startAt(leave + stop.from(driver.start).fastest);
            consider(Insertion::Reload::Before,
                     depot.from(from).distance + stop.from(driver.start).distance + onwardFrom(stop).distance, start,
                     start + job_.service + onwardFrom(stop).fastest, job_.parcel());
        }
        if (timed.waypoints()[after + 1].job != noJob && boarding(timed, after).cost.isLimited()) {
            const Seconds start = job_.startAt(later(slot.soonestLeave, loaded) + stop.from(from).fastest);
            consider(Insertion::Reload::After,
                     stop.from(from).distance + stop.to(driver.start).distance + onwardFrom(depot).distance, start,
                     start + job_.service + stop.to(driver.start).fastest + driver.loading + onwardFrom(depot).fastest,
                     job_.parcel());
        }
    }
}

} // namespace tandem::search
