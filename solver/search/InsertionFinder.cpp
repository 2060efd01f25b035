#include "solver/search/InsertionFinder.h"

#include "solver/search/Refit.h"
#include "solver/timing/Breaks.h"

#include <algorithm>

namespace tandem::search {
namespace {

/// Longer sorties are rarely better, and the scan grows with this.
constexpr int mostLegsUnderSortie = 5;

/// The share of a change in cushion that later stops feel. Variances add, so it fades among those of later drives.
constexpr double passedOn = 0.7;

/// The cheapest way through a new stop that leaves the truck facing as before at the next, if it can.
std::pair<Turning, Turning> turningsBetween(const std::array<Turning, 2>& in, const Turnings& out, Heading next) {
    const auto onward = [&](Heading own) { return out[own][out[own][next].isPossible() ? next : 1 - next]; };
    const Heading best = in[0].price + onward(0).price <= in[1].price + onward(1).price ? 0 : 1;
    return {in[best], onward(best)};
}

} // namespace

void Insertion::addTo(Route& route, const TimedRoute& timed, const Step& service) const {
    if (land > 0)
        timed.waypoints().addSortie(route, {.launch = after, .job = service.job, .land = land});
    else
        timed.waypoints().addStop(route, after, service);
    if (reload != Reload::None)
        route.steps.insert(route.steps.begin() + timed.waypoints().stepAfter(after) + (reload == Reload::After ? 1 : 0),
                           timed.truck().reloading());
}

void Insertion::apply(JobIndex job, Solution& solution) const {
    addTo(solution.edit(truck), solution[truck], solution.context().problem.serving(job));
    solution.retime(truck);
}

InsertionFinder::InsertionFinder(const Solution& solution, const Penalties& penalties, JobIndex job, Random& random,
                                 double blink, Money bar)
    : solution_(solution), problem_(solution.context().problem), penalties_(penalties), index_(job),
      job_(problem_.jobs[job]),
      lateRate_(problem_.deviations() > 0 ? std::max(penalties.lateness, penalties.exposure) : penalties.lateness),
      random_(random), blink_(blink),
      kept_(std::max(solution.context().shortlist, job_.door != Job::ownDoor ? Context::usualShortlist : 1)),
      bar_(bar) {}

void InsertionFinder::shortlist(const Insertion& insertion) {
    if (shortlist_.front().exists() && random_.chance(blink_))
        return;
    int rank = kept_ - 1;
    for (; rank > 0 && insertion.cost < shortlist_[rank - 1].cost; --rank)
        shortlist_[rank] = shortlist_[rank - 1];
    shortlist_[rank] = insertion;
    bar_ = std::min(bar_, shortlist_[kept_ - 1].cost);
}

Insertion InsertionFinder::best() const {
    if (kept_ == 1)
        return shortlist_.front();
    thread_local Route variant;
    Insertion best;
    for (Insertion insertion : shortlist_) {
        if (!insertion.exists())
            break;
        const TimedRoute& timed = solution_[insertion.truck];
        insertion.addTo(variant = timed.route, timed, problem_.serving(index_));
        insertion.cost = solution_.costOf(exactTotals(insertion.truck, variant), penalties_) -
                         solution_.costOf(timed.totals(), penalties_) + (job_.earns() * penalties_.keenness);
        best = insertion.cost < best.cost ? insertion : best;
    }
    return best;
}

Totals InsertionFinder::exactTotals(int truck, const Route& route) const {
    // Where the truck may choose its departure, it takes a TimedRoute to move that to suit.
    const Window range = problem_.departureRange(problem_.trucks[truck]);
    if (range.closes > range.opens)
        return TimedRoute(solution_.context(), truck, route).totals();
    if (route.departure == range.opens)
        return totalsOf(problem_, problem_.trucks[truck], route);
    return totalsOf(problem_, problem_.trucks[truck], {.departure = range.opens, .steps = route.steps});
}

/// For serving this job at `start` if it is urgent, and for holding up those after it that are.
Money InsertionFinder::urgencyCost(const TimedRoute& timed, int after, Seconds start, Seconds heldUp) const {
    return (excess(start, job_.wantedBy) + (after < timed.lastUrgent() ? heldUp : Seconds())) * penalties_.overdue;
}

void InsertionFinder::tryRoute(int truck, bool mayFly, LegSet legs) {
    const TimedRoute& timed = solution_[truck];
    const Totals& totals = timed.totals();
    const bool weighsLegs = solution_.context().weighsLegs;
    const Kilograms overload =
        weighsLegs ? Kilograms() : overrun(totals.load + job_.weight, timed.truck().capacity) - totals.excess.truckLoad;
    const bool mayGrow = overload > Kilograms() && solution_.context().refits;
    entry_ = (mayGrow ? costOfCarrying(solution_, penalties_, truck, job_.weight) : overload * penalties_.truckLoad) +
             (timed.isIdle() ? timed.truck().fixedCost : Money()) +
             (totals.stops >= timed.truck().mostStops ? penalties_.extraStop : Money());
    if (entry_ < bar_ && mayFly && !timed.isIdle() && timed.truck().mayFly(job_))
        trySorties(truck, legs);
    if (entry_ < bar_ && weighsLegs)
        tryTrips(truck, legs);
    else if (entry_ < bar_)
        tryTruckStops(truck, legs);
}

Money InsertionFinder::delayCost(const TimedRoute& timed, const Slot& slot, const Delay& delay) const {
    const Seconds sooner = excess(delay.overdue, delay.late);
    const Seconds longer = excess(std::max(delay.beyondEnd, sooner), std::min(delay.early, slot.canPostpone));
    const Totals& totals = timed.totals();
    const Seconds overtime = penalties_.tolled(overrun(totals.duration + longer, timed.truck().shift)) -
                             penalties_.tolled(totals.excess.duration);
    return penalties_.tolled(delay.late) * lateRate_ + longer * problem_.standingWage(timed.truck()) +
           overtime * penalties_.duration + timed.truck().overtimeFor(totals.duration + longer) - totals.cost.overtime +
           solution_.workloadBand().costOfMore(totals.duration, longer);
}

void InsertionFinder::tryTruckStops(int truck, LegSet legs) {
    const TimedRoute& timed = solution_[truck];
    const Money entry = entry_;
    const ArcCache::Row arcs = solution_.context().arcsOf(truck).of(job_.place);
    const Seconds leastService = job_.door == Job::ownDoor ? job_.service : Seconds();
    const int undriven = timed.truck().end ? -1 : timed.last() - 1;
    const MoneyPerMeter vehicleCost = timed.truck().vehicleCost;
    const MoneyPerSecond standingWage = problem_.standingWage(timed.truck());

    legs.forEach(timed.last(), [&](int after) {
        const Slot& slot = timed.slot(after);
        const Slot& next = timed.slot(after + 1);
        if (entry + plainlyLate(timed, after) * lateRate_ >= bar_)
            return;
        const TravelTable::Arc in = arcs.from(timed.placeAt(after));
        const TravelTable::Arc out = after == undriven ? TravelTable::Arc() : arcs.to(timed.placeAt(after + 1));
        const Money distanceCost = entry + (in.distance + out.distance - slot.legDistance) * vehicleCost;
        if (distanceCost >= bar_)
            return;
        const Seconds onward = leastService + out.fastest;
        const Seconds start = job_.window.startAt(slot.soonestLeave + in.fastest - (job_.service - leastService));
        const Seconds late = std::max(start - job_.window.closes, start + onward - next.onTime.arrive);
        const Money bound = distanceCost + overrun(late, Seconds()) * lateRate_ +
                            excess(slot.leave + in.fastest + onward, next.sameEnd.arrive) * standingWage;
        if (bound < bar_)
            offer({.cost = distanceCost + truckStopCost(timed, after), .truck = truck, .after = after});
    });
}

Seconds InsertionFinder::cushionAfter(Seconds cushion, const Driving& drive) const {
    const double deviations = problem_.deviations();
    return Seconds(std::sqrt((cushion.value() * cushion.value()) + (deviations * deviations * drive.variance)));
}

InsertionFinder::Detour InsertionFinder::detour(const TimedRoute& timed, int after, Seconds leave,
                                                bool joinsLast) const {
    const TravelTable& travel = problem_.travelOf(timed.truck());
    const Slot& slot = timed.slot(after);
    const Slot& next = timed.slot(after + 1);
    const PlaceIndex from = timed.placeAt(after);
    const PlaceIndex to = timed.endsAfter(after) ? job_.place : timed.placeAt(after + 1);
    const auto [turningIn, turningOut] = travel.hasTurnings()
                                             ? turningsBetween(travel.turnings(from, job_.place)[slot.heading],
                                                               travel.turnings(job_.place, to), next.heading)
                                             : std::pair<Turning, Turning>();
    const Seconds arrive = leave + travel.time(from, job_.place, leave) + turningIn.time();
    const Seconds start = job_.startAt(arrive);
    const Seconds done = start + (joinsLast ? excess(job_.service, timed.jobAt(after).service) : job_.service);
    Detour way{.start = start,
               .wait = start - arrive,
               .rejoin = done + travel.time(job_.place, to, done) + turningOut.time(),
               .turning = turningIn.distance() + turningOut.distance()};
    Seconds cushion;
    Seconds moreCushion;
    if (problem_.caution) {
        const Driving in = Driving::of(travel, from, job_.place, arrive - leave);
        const Driving out = Driving::of(travel, job_.place, to, way.rejoin - done);
        cushion = excess(cushionAfter(slot.cushionOnLeaving, in), way.wait);
        moreCushion = passedOn * (cushionAfter(cushion, out) - next.cushion);
        if (slot.spareEndurance.isLimited())
            way.strain = (in + out).worstDelay() - slot.drive.worstDelay();
    }
    way.overdue = std::max(
        job_.windowAt(start).latenessAt((joinsLast ? slot.start : start) + (job_.isExposed ? Seconds() : cushion)),
        overrun(way.rejoin + moreCushion, next.onTime.arrive));
    return way;
}

Money InsertionFinder::truckStopCost(const TimedRoute& timed, int after, Seconds notBefore) const {
    const Slot& slot = timed.slot(after);
    const Slot& next = timed.slot(after + 1);
    const Job& before = timed.jobAt(after);
    const bool joinsLast = job_.sharesDoorWith(before) && job_.window.opens <= slot.start;
    const Seconds service = joinsLast ? excess(job_.service, before.service) : job_.service;
    const Seconds leave = later(slot.leave, notBefore);
    const Detour way = detour(timed, after, leave, joinsLast);
    const bool couldLeaveSooner = way.overdue > Seconds() && later(slot.soonestLeave, notBefore) < leave;
    const Delay delay{.overdue = way.overdue,
                      .late = couldLeaveSooner
                                  ? detour(timed, after, later(slot.soonestLeave, notBefore), joinsLast).overdue
                                  : way.overdue,
                      .early = way.wait,
                      .beyondEnd = way.rejoin - next.sameEnd.arrive};
    const Seconds heldUp = way.rejoin - next.arrive;
    const Seconds moreDriving = heldUp - way.wait - service - (leave - slot.leave);
    return delayCost(timed, slot, delay) + moreDriving * (timed.truck().wage - problem_.standingWage(timed.truck())) +
           overrun(heldUp - way.wait + way.strain, slot.spareEndurance) * penalties_.endurance +
           urgencyCost(timed, after, way.start, heldUp) + way.turning * timed.truck().vehicleCost +
           priorityCost(way.start);
}

void InsertionFinder::trySorties(int truck, LegSet legs) {
    const TimedRoute& timed = solution_[truck];
    const Waypoints& waypoints = timed.waypoints();
    legs.forEach(timed.last(), [&](int launch) {
        if ((launch == 0 && timed.truck().drones[0].truckWaits) || waypoints.isReload(launch))
            return;
        if (waypoints[launch].airborne == noJob)
            tryLandings(truck, launch, {.ready = timed.slot(launch).ready});
        else if (waypoints.launchesAt(launch) == waypoints.landsAt(launch + 1))
            return; // The sortie's only leg, or one in its middle.
        else if (const auto handover = shorten(timed, launch))
            tryLandings(truck, launch, *handover);
    });
}

/// Frees the first or the last leg of a sortie that spans several.
std::optional<InsertionFinder::Handover> InsertionFinder::shorten(const TimedRoute& timed, int leg) const {
    const Truck& truck = timed.truck();
    const Drone& drone = truck.drones[0];
    const auto [launch, flown, land] = timed.waypoints().sortieOver(leg);
    const Job& other = problem_.jobs[flown];
    const Slot& first = timed.slot(launch);
    const PlaceIndex from = timed.placeAt(leg == launch ? launch + 1 : launch);
    const PlaceIndex to = timed.placeAt(leg == launch ? land : leg);
    const FlightLeg out = drone.leg(from, other.place, first.dropStart);
    const FlightLeg in = drone.leg(other.place, to, first.dropStart);
    const Money cost = truck.flightCost(out) + truck.flightCost(in) -
                       truck.flightCost(drone.leg(timed.placeAt(launch), other.place, first.dropStart)) -
                       truck.flightCost(drone.leg(other.place, timed.placeAt(land), first.dropStart));
    if (!out.isOpen() || !in.isOpen() || !drone.isWorthFlying(out) || !drone.isWorthFlying(in) ||
        !drone.sees(from, other.place) || !drone.sees(from, to))
        return std::nullopt;

    const Seconds endurance = drone.enduranceFor(other.weight, out.time, in.time);
    if (leg != launch) {
        const Seconds back = first.dropStart + drone.drop + in.time;
        const Seconds recovered = std::max(back, timed.slot(leg).arrive) + drone.recovery;
        if (recovered - (first.dropStart - first.untilDrop) > endurance)
            return std::nullopt;
        return Handover{.cost = cost, .ready = recovered};
    }
    const Seconds ready = timed.slot(launch + 1).arrive + drone.recovery;
    const Seconds drop = other.window.startAt(ready + drone.launch + out.time);
    const Seconds launchStart = drop - out.time - drone.launch;
    const Seconds recovered = drop + drone.drop + in.time + drone.recovery;
    if (drop > other.window.closes || recovered - launchStart > endurance)
        return std::nullopt;
    return Handover{.cost = cost,
                    .ready = first.ready,
                    .afterwards = std::max(launchStart - ready + drone.launch,
                                           recovered - timed.slot(land).ready - drone.recovery)};
}

/// Completes what a sortie does before its landing, given when the truck is `ready` after it.
InsertionFinder::Delay InsertionFinder::delayOfSortie(const Slot& launch, const Slot& land, Delay delay,
                                                      Seconds ready) {
    delay.overdue = std::max(delay.overdue, overrun(ready, land.onTime.ready));
    delay.late = excess(delay.overdue, delay.early > Seconds() ? Seconds() : launch.leave - launch.soonestLeave);
    delay.beyondEnd = ready - land.sameEnd.ready;
    return delay;
}

void InsertionFinder::tryLandings(int truck, int launch, const Handover& handover) {
    const TimedRoute& timed = solution_[truck];
    const Drone& drone = timed.truck().drones[0];
    const PlaceIndex from = timed.placeAt(launch);
    const FlightLeg out = drone.leg(from, job_.place, job_.window.startAt(handover.ready + drone.launch));
    const Money aboard = solution_.context().weighsLegs ? boarding(timed, launch).cost : Money();
    const Money outwardCost = entry_ + aboard + handover.cost + timed.truck().flightCost(out);
    if (!out.isOpen() || outwardCost >= bar_ || !drone.isWorthFlying(out) || !drone.sees(from, job_.place))
        return;

    const Slot& first = timed.slot(launch);
    const Seconds lastAtEase = latestAtEase(job_) - out.time;
    const Seconds unhurried =
        later(handover.ready + drone.launch, std::min(timed.jobAt(launch).window.opens, lastAtEase));
    const Seconds opens = job_.windowAt(unhurried + out.time).opens;
    const Seconds takeOff = later(unhurried, opens - out.time);
    const Seconds drop = takeOff + out.time;
    const bool legIsShared = timed.waypoints()[launch].airborne != noJob;

    const Seconds launchStart = takeOff - drone.launch;
    const Seconds leastLate =
        later(drop - job_.window.closes, legIsShared ? Seconds() : launchStart - first.onTime.ready);
    const Seconds leastLonger =
        legIsShared || first.canPostpone > Seconds() ? Seconds() : excess(launchStart, first.sameEnd.ready);
    if (outwardCost + overrun(leastLate, first.leave - first.soonestLeave) * lateRate_ +
            leastLonger * problem_.standingWage(timed.truck()) >=
        bar_)
        return;

    const Seconds cushion = job_.isExposed ? Seconds() : excess(first.cushion, takeOff - drone.launch - handover.ready);
    Seconds overdue = job_.window.latenessAt(drop + cushion);
    Driving driving;
    Seconds truckReady = takeOff;
    Seconds waited; // Under the sortie. A later launch would save the battery as much.
    for (int land = launch + 1; land <= std::min(timed.last(), launch + mostLegsUnderSortie); ++land) {
        if (timed.waypoints().isReload(land) && !drone.truckWaits)
            break;
        const Window& passed = timed.jobAt(land - 1).window;
        const Seconds start = timed.jobAt(land - 1).startAt(truckReady);
        waited += start - truckReady;
        overdue = std::max(
            overdue, overrun(start, later(passed.closes - timed.slot(land - 1).cushion, timed.slot(land - 1).start)));
        driving = drone.truckWaits ? driving : driving + timed.slot(land - 1).drive;
        const Seconds done = start + timed.slot(land - 1).service;
        const Slot& next = timed.slot(land);
        const Seconds usualTime = next.arrive - timed.slot(land - 1).leave;
        // A hold can move the leg into quite other traffic.
        const Seconds legTime =
            takeOff > unhurried && !timed.endsAfter(land - 1)
                ? problem_.travelOf(timed.truck()).time(timed.placeAt(land - 1), timed.placeAt(land), done)
                : usualTime;
        truckReady = done + legTime + next.rest;

        const PlaceIndex to = drone.truckWaits ? from : timed.placeAt(land);
        const FlightLeg in = drone.leg(job_.place, to, drop + drone.drop);
        const Seconds back = drop + drone.drop + in.time;
        const Seconds truckThere = drone.truckWaits ? done : done + legTime;
        const bool landsAlone = to == timed.truck().home();
        const Seconds recovered = (landsAlone ? back : std::max(back, truckThere)) + drone.recovery;
        const Seconds held = std::min(waited, excess(lastAtEase, takeOff));
        const Seconds worstDelay = driving.variance > 0 ? driving.worstDelay() : Seconds();
        const Seconds lasts =
            drone.launch + (landsAlone ? back : later(back, truckThere - held + worstDelay)) + drone.recovery - takeOff;
        if (lasts <= drone.enduranceFor(job_.weight, out.time, in.time) &&
            !(landsAlone && timed.truck().isDepot(from)) && drone.isWorthFlying(in) && drone.sees(from, to) &&
            drone.mayBeAloft({launchStart, recovered})) {
            const Seconds ready = (drone.truckWaits ? recovered + legTime : std::max(recovered, truckThere)) +
                                  next.rest + handover.afterwards;
            const Money cost =
                outwardCost + timed.truck().flightCost(in) +
                delayCost(timed, first,
                          delayOfSortie(first, next, {.overdue = overdue, .early = takeOff - unhurried}, ready)) +
                urgencyCost(timed, launch, drop, ready - next.ready) + priorityCost(drop);
            offer({.cost = cost, .truck = truck, .after = launch, .land = land});
        }
        if (legIsShared || drone.truckWaits || timed.waypoints()[land].airborne != noJob)
            break;
    }
}

} // namespace tandem::search
