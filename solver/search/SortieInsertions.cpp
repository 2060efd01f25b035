// The part of InsertionFinder that estimates a delivery by drone.

#include "solver/search/InsertionFinder.h"
#include "solver/timing/Hold.h"

#include <bit>

namespace tandem::search {
namespace {

/// Longer sorties are rarely better, and the scan grows with this.
constexpr int mostLegsUnderSortie = 5;

} // namespace

void InsertionFinder::trySorties(LegSet legs) {
    const Truck& truck = timed_->truck();
    for (int index = 0; index < truck.droneCount(); ++index) {
        const Drone& drone = truck.drones[index];
        const bool isFirstOfItsKind = std::countr_zero(context_.droneKinds[truck_][index]) == index;
        if (!isFirstOfItsKind || !drone.mayFly(job_))
            continue;
        legs.forEach(timed_->last(), [&](int halt) {
            if (!timed_->halts().isReload(halt) && (halt > 0 || !drone.truckWaits || truck.isStation))
                tryLaunches(index, halt);
        });
    }
    for (const Sortie& sortie : timed_->halts().sorties())
        if (sortie.parcels < truck.drones[sortie.drone].parcels && legs.holds(sortie.from))
            tryJoining(sortie);
}

void InsertionFinder::tryLaunches(int index, int halt) {
    const TimedRoute& timed = *timed_;
    const Truck& truck = timed.truck();
    const Drone& drone = truck.drones[index];
    const unsigned kind = context_.droneKinds[truck_][index];

    // The first gap at which such a drone is on the truck. In the usual order, that is after the landings.
    const int last = timed.departureFrom(halt);
    int first = timed.arrivalAt(halt);
    while (first <= last && (kind & ~timed.gap(first).aloft) == 0)
        ++first;
    if (first > last || (!policy_.triesAnyOrder && (kind & ~timed.gap(last).aloft) == 0))
        return;

    const PlaceIndex from = timed.placeAt(halt);
    const FlightLeg out = drone.leg(from, job_.place, job_.window.startAt(timed.gap(first).time + drone.launch));
    if (!out.isOpen())
        return;
    Money cost = entry_ + truck.flightCost(out, index);
    if (cost >= bar_ || !drone.isWorthFlying(out) || !drone.sees(from, job_.place) ||
        !drone.mayReach(job_.weight, out.time, {}))
        return;
    if (context_.weighsLegs)
        cost += estimateBoarding(halt).cost;

    const bool needsSwap = drone.isSpent || !timed.halts().sorties().empty();
    const Seconds ready = truck.isStation ? job_.ready : Seconds(); // A truck has left with its parcels.
    for (int at = first; at <= (policy_.triesAnyOrder ? last : first); ++at) {
        const Gap& gap = timed.gap(at);
        if ((kind & ~gap.aloft) == 0)
            continue;
        const Seconds soonest = later(gap.time + (needsSwap ? drone.swap : Seconds()), ready) + drone.launch;
        const Seconds takeOff = drone.isHeld ? job_.startAt(soonest + out.time) - out.time : soonest;
        const Seconds leastLate = later(takeOff + out.time - job_.window.closes, takeOff - gap.onTime);
        const Seconds leastLonger = excess(takeOff - gap.canPostpone, gap.sameEnd);
        const Money bound =
            cost + (overrun(leastLate, gap.canAdvance) * lateRate_) + (leastLonger * problem_.standingWage(truck));
        if (bound < bar_)
            tryLandings({.drone = index,
                         .halt = halt,
                         .gap = at,
                         .flight = out.time,
                         .soonest = soonest,
                         .takeOff = takeOff,
                         .cost = cost});
    }
}

/// Goes on through the driver's tasks for as long as a drone of the kind is free, and its battery might last.
void InsertionFinder::tryLandings(const Outbound& out) {
    const TimedRoute& timed = *timed_;
    const Truck& truck = timed.truck();
    const Drone& drone = truck.drones[out.drone];
    const unsigned kind = context_.droneKinds[truck_][out.drone];
    const PlaceIndex from = timed.placeAt(out.halt);
    const bool staysPut = drone.truckWaits || truck.isStation;
    const int furthest = staysPut ? out.halt : std::min(timed.last(), out.halt + mostLegsUnderSortie);

    Meanwhile meanwhile;
    int at = out.gap;
    for (int halt = out.halt; halt <= furthest && !timed.halts().isReload(halt); ++halt) {
        const PlaceIndex to = timed.placeAt(halt);
        FlightLeg back = FlightLeg::closed({});
        if ((halt > out.halt || staysPut) && truck.mayFlyBetween(from, to))
            back = drone.leg(job_.place, to, out.takeOff + out.flight + drone.drop);
        const bool reaches = back.isOpen() && out.cost + truck.flightCost(back, out.drone) < bar_ &&
                             drone.isWorthFlying(back) && drone.sees(from, to) &&
                             drone.mayReach(job_.weight, out.flight, back.time);

        const int usual = staysPut ? timed.departureFrom(halt) : timed.arrivalAt(halt);
        for (; at <= timed.departureFrom(halt); ++at) {
            const Gap& gap = timed.gap(at);
            if ((kind & ~gap.aloft) == 0)
                return;
            if (reaches && (policy_.triesAnyOrder || at == usual))
                tryLanding(out, meanwhile, halt, at, back);
            if (gap.task == Gap::Task::Drive)
                meanwhile.driving = meanwhile.driving + gap.drive();
            meanwhile.waiting += gap.start - gap.time;
            if (gap.task != Gap::Task::Land)
                meanwhile.idling += gap.start - gap.time;
        }
    }
}

void InsertionFinder::tryLanding(const Outbound& out, const Meanwhile& meanwhile, int halt, int at,
                                 const FlightLeg& back) {
    const Truck& truck = timed_->truck();
    const Drone& drone = truck.drones[out.drone];
    const Gap& launch = timed_->gap(out.gap);
    const Gap& landing = timed_->gap(at);
    const bool isAlone = truck.landsAlone(timed_->placeAt(halt));

    // A launch is held while the truck would only wait later on; see holdOf().
    Seconds takeOff = out.takeOff;
    if (drone.isHeld && meanwhile.idling > Seconds())
        takeOff =
            later(takeOff, std::min({launch.time + meanwhile.idling, latestAtEase(job_) - out.flight, launch.onTime}));
    const Seconds drop = job_.startAt(takeOff + out.flight);
    const Seconds droneThere = drop + drone.drop + back.time;
    const Seconds truckThere = landing.time + excess(takeOff - launch.time, meanwhile.waiting);
    const Seconds recovered = (isAlone ? droneThere : later(droneThere, truckThere)) + drone.recovery;

    Seconds slowest = recovered;
    if (!isAlone && meanwhile.driving.variance > 0)
        slowest = later(slowest, truckThere + meanwhile.driving.worstDelay() + drone.recovery);
    // Drives that start later may be quicker. On the smallest days, the timer gets to decide the close cases.
    if (!isAlone && kept_ == Context::longestShortlist)
        slowest -= 0.15 * meanwhile.driving.time;
    const Seconds launchStart = takeOff - drone.launch;
    if (slowest - launchStart > drone.estimateEndurance(job_.weight, out.flight, back.time) ||
        !drone.mayBeAloft({launchStart, recovered}))
        return;

    const Seconds cushion = job_.isExposed ? Seconds() : excess(launch.cushion, takeOff - out.soonest);
    Delay delay{.overdue = std::max({job_.windowAt(drop).latenessAt(drop + cushion), overrun(takeOff, launch.onTime),
                                     overrun(recovered, landing.onTime)}),
                .early = out.takeOff - out.soonest,
                .beyondEnd = later(takeOff - launch.sameEnd, recovered - landing.sameEnd)};
    delay.late = delay.early > Seconds() ? delay.overdue : excess(delay.overdue, launch.canAdvance);
    const Seconds heldUp = excess(recovered, landing.time);
    const Seconds othersFlat =
        overrun(out.takeOff - launch.time - meanwhile.waiting, launch.spare) + overrun(heldUp, landing.spare);
    const Seconds shadowTime = (policy_.droneTime * (recovered - launchStart)) + (policy_.driverTime * heldUp);
    offer({.cost = out.cost + truck.flightCost(back, out.drone) + estimateDelay(launch, delay) +
                   estimateUrgency(out.halt, drop, heldUp) + (penalties_.tolled(othersFlat) * penalties_.endurance),
           .bias = shadowTime * truck.wage,
           .kind = Insertion::Kind::Sortie,
           .position = launch.step,
           .sortie = {.drone = out.drone, .land = landing.step, .from = out.halt, .to = halt}});
}

void InsertionFinder::tryJoining(const Sortie& sortie) {
    const TimedRoute& timed = *timed_;
    const Truck& truck = timed.truck();
    const Drone& drone = truck.drones[sortie.drone];
    const std::span<const Step> parcels = sortie.parcelsIn(timed.route);
    const PlaceIndex origin = timed.placeAt(sortie.from);
    Load load = job_.parcel();
    for (const Step& parcel : parcels)
        load += problem_.jobs[parcel.job].parcel();
    if (!drone.mayFly(job_) || !load.fitsIn({drone.capacity, drone.volume}) || !drone.sees(origin, job_.place) ||
        !drone.isWorthFlying(drone.leg(origin, job_.place)))
        return;

    const Money entry = entry_ + (context_.weighsLegs ? estimateBoarding(sortie.from).cost : Money());
    const Gap& launch = timed.gap(timed.gapBefore(sortie.launch, sortie.from));
    const Overflight& home = timed.overflight(sortie.land);
    const bool isAlone = truck.landsAlone(timed.placeAt(sortie.to));
    const Gap& landing = timed.gap(timed.gapBefore(sortie.land, sortie.to));

    PlaceIndex from = origin;
    Seconds leave = launch.start + launch.work;
    for (int before = 0; before <= sortie.parcels; ++before) {
        if (before > 0) {
            from = problem_.jobs[parcels[before - 1].job].place;
            leave = timed.overflight(sortie.launch + before - 1).start + drone.drop;
        }
        const PlaceIndex to =
            before < sortie.parcels ? problem_.jobs[parcels[before].job].place : timed.placeAt(sortie.to);
        const FlightLeg out = drone.leg(from, job_.place, leave);
        const FlightLeg onward = drone.leg(job_.place, to, leave);
        const FlightLeg direct = drone.leg(from, to, leave);
        if (!out.isOpen() || !onward.isOpen() || !direct.isOpen())
            continue;
        const Seconds drop = job_.startAt(leave + out.time);
        const Seconds longer = drop + drone.drop + onward.time - leave - direct.time;
        if (home.arrive + longer > home.start + later(home.spare, Seconds()))
            continue;

        const Seconds back = home.arrive + longer + (isAlone ? drone.recovery : Seconds());
        Seconds late = later(job_.windowAt(drop).latenessAt(drop + launch.cushion), overrun(back, landing.onTime));
        for (int other = before; other < sortie.parcels; ++other) {
            const Seconds start = timed.overflight(sortie.launch + other).arrive + longer;
            late = later(late, problem_.jobs[parcels[other].job].window.latenessAt(start + launch.cushion));
        }
        const Money flying = truck.flightCost(out, sortie.drone) + truck.flightCost(onward, sortie.drone) -
                             truck.flightCost(direct, sortie.drone);
        const Delay delay{.overdue = late, .late = late, .beyondEnd = back - landing.sameEnd};
        offer({.cost = entry + flying + estimateDelay(launch, delay) + estimateUrgency(sortie.from, drop, {}),
               .bias = policy_.droneTime * (longer * truck.wage),
               .kind = Insertion::Kind::Parcel,
               .position = before,
               .sortie = sortie});
    }
}

} // namespace tandem::search
