// The part of InsertionFinder that estimates a stop of the truck.

#include "solver/search/InsertionFinder.h"

#include <cmath>

namespace tandem::search {
namespace {

/// The share of a change in cushion that later stops feel. Variances add, so it fades among those of later drives.
constexpr double passedOn = 0.7;

/// The cheapest way through a new stop that leaves the truck facing as before at the next, if it can.
std::pair<Turning, Turning> turningsBetween(const std::array<Turning, 2>& in, const Turnings& out, Heading next) {
    const auto onward = [&](Heading own) { return out[own][next].isPossible() ? out[own][next] : out[own][1 - next]; };
    if (in[0].price + onward(0).price <= in[1].price + onward(1).price)
        return {in[0], onward(0)};
    return {in[1], onward(1)};
}

} // namespace

void InsertionFinder::tryStops(LegSet legs) {
    const TimedRoute& timed = *timed_;
    const Money entry = entry_;
    const ArcCache::Row arcs = context_.arcsOf(truck_).of(job_.place);
    const int undriven = timed.truck().end ? -1 : timed.last() - 1;
    const MoneyPerMeter vehicleCost = timed.truck().vehicleCost;
    const MoneyPerSecond standingWage = problem_.standingWage(timed.truck());

    // Three lower bounds, from the cheapest to work out to the tightest.
    legs.forEach(timed.last(), [&](int after) {
        const Gap& leaving = timed.departure(after);
        const Gap& next = (&leaving)[1];
        if (entry + plainlyLate(leaving) * lateRate_ >= bar_)
            return;

        const TravelTable::Arc in = arcs.from(timed.placeAt(after));
        const TravelTable::Arc out = after == undriven ? TravelTable::Arc() : arcs.to(timed.placeAt(after + 1));
        const Money distanceCost = entry + (in.distance + out.distance - leaving.distance) * vehicleCost;
        if (distanceCost >= bar_)
            return;

        const Seconds onward = leastService_ + out.fastest;
        const Seconds start = job_.window.startAt(leaving.soonest() + in.fastest - (job_.service - leastService_));
        const Seconds late = std::max(start - job_.window.closes, start + onward - next.reachOnTimeBy());
        const Seconds longer = excess(leaving.time + in.fastest + onward, next.reachForSameEndBy());
        if (distanceCost + overrun(late, Seconds()) * lateRate_ + longer * standingWage < bar_)
            offerStop(after, distanceCost);
    });
}

/// `cost` is that of the way and of the load. The truck may not leave the halt before `notBefore`.
void InsertionFinder::offerStop(int after, Money cost, Seconds notBefore) {
    const Truck& truck = timed_->truck();
    const Gap& leaving = timed_->departure(after);
    const Gap& next = (&leaving)[1];

    std::optional<Seconds> doorOpened;
    Seconds service = job_.service;
    if (const Job& before = timed_->jobAt(after); job_.sharesDoorWith(before)) {
        const Seconds start = timed_->gap(timed_->gapBefore(timed_->halts()[after].work, after)).start;
        if (job_.window.opens <= start) {
            doorOpened = start;
            service = excess(job_.service, before.service);
        }
    }
    const Seconds leave = later(leaving.time, notBefore);
    const Detour way = estimateDetour(after, leave, service, doorOpened);
    Delay delay{.overdue = way.overdue,
                .late = way.overdue,
                .early = way.wait,
                .beyondEnd = way.rejoin - next.reachForSameEndBy()};
    if (const Seconds soonest = later(leaving.soonest(), notBefore); way.overdue > Seconds() && soonest < leave)
        delay.late = estimateDetour(after, soonest, service, doorOpened).overdue;

    const Seconds heldUp = way.rejoin - (leaving.time + leaving.work);
    const Seconds moreDriving = heldUp - way.wait - service - (leave - leaving.time);
    cost += (moreDriving * (truck.wage - problem_.standingWage(truck))) + (way.turning * truck.vehicleCost);
    cost += overrun(heldUp - way.wait + way.strain, leaving.spare) * penalties_.endurance;
    if (truck.range.isLimited()) [[unlikely]] {
        const Meters driven = timed_->totals().mileage.driven + way.distance + way.turning - leaving.distance;
        cost += (overrun(driven, truck.range) - timed_->totals().excess.range) * penalties_.range;
    }
    cost += estimateDelay(leaving, delay) + estimateUrgency(after, way.start, heldUp);
    offer({.cost = cost, .bias = policy_.driverTime * (heldUp * truck.wage), .position = leaving.step});
}

/// `doorOpened` is the start of the service before, if this job is handed over with it.
InsertionFinder::Detour InsertionFinder::estimateDetour(int after, Seconds leave, Seconds service,
                                                        std::optional<Seconds> doorOpened) const {
    const TravelTable& travel = problem_.travelOf(timed_->truck());
    const Gap& leaving = timed_->departure(after);
    const Gap& next = (&leaving)[1];
    const PlaceIndex from = timed_->placeAt(after);
    const PlaceIndex to = timed_->endsAfter(after) ? job_.place : timed_->placeAt(after + 1);
    Turning turningIn;
    Turning turningOut;
    if (travel.hasTurnings())
        std::tie(turningIn, turningOut) = turningsBetween(travel.turnings(from, job_.place)[leaving.heading],
                                                          travel.turnings(job_.place, to), next.heading);

    const Seconds arrive = leave + travel.time(from, job_.place, leave) + turningIn.time();
    const Seconds start = job_.startAt(arrive);
    const Seconds done = start + service;
    Detour way{.start = start,
               .wait = start - arrive,
               .rejoin = done + travel.time(job_.place, to, done) + turningOut.time(),
               .distance = travel.distance(from, job_.place) + travel.distance(job_.place, to),
               .turning = turningIn.distance() + turningOut.distance()};

    Seconds cushion;
    Seconds moreCushion;
    if (problem_.caution) {
        const Driving in = Driving::of(travel, from, job_.place, arrive - leave);
        const Driving out = Driving::of(travel, job_.place, to, way.rejoin - done);
        cushion = excess(cushionAfter(leaving.cushion, in), way.wait);
        moreCushion = passedOn * (cushionAfter(cushion, out) - next.cushion);
        if (leaving.spare.isLimited())
            way.strain = (in + out).worstDelay() - leaving.drive().worstDelay();
    }
    const Seconds ownCushion = job_.isExposed ? Seconds() : cushion;
    way.overdue = std::max(job_.windowAt(start).latenessAt(doorOpened.value_or(start) + ownCushion),
                           overrun(way.rejoin + moreCushion, next.reachOnTimeBy()));
    return way;
}

Seconds InsertionFinder::cushionAfter(Seconds cushion, const Driving& drive) const {
    const double deviations = problem_.deviations();
    return Seconds(std::sqrt((cushion.value() * cushion.value()) + (deviations * deviations * drive.variance)));
}

} // namespace tandem::search
