#include "solver/search/InsertionFinder.h"

#include <algorithm>

namespace tandem::search {
namespace {

/// Longer sorties are rarely better, and the scan grows with this.
constexpr int mostLegsUnderSortie = 5;

} // namespace

void Insertion::apply(StopIndex customer, Solution& solution) const {
    Route& route = solution.edit(truck);
    if (land > 0)
        route.fly({.launch = after, .customer = customer, .land = land});
    else
        route.addStop(customer, after, solution[truck].truck().waitsForDrone());
    solution.retime(truck);
}

InsertionFinder::InsertionFinder(const Solution& solution, const Penalties& penalties, StopIndex customer,
                                 Random& random, double blink)
    : solution_(solution), problem_(solution.context().problem), penalties_(penalties), customer_(customer),
      stop_(problem_.stops[customer]), random_(random), blink_(blink) {}

void InsertionFinder::offer(const Insertion& insertion) {
    if (insertion.cost < best_.cost && (!best_.exists() || !random_.chance(blink_)))
        best_ = insertion;
}

Money InsertionFinder::entryCost(const TimedRoute& timed) const {
    const Totals& totals = timed.totals();
    const Kilograms overload = overrun(totals.load + stop_.weight, timed.truck().capacity) - totals.excess.truckLoad;
    return overload * penalties_.truckLoad + (timed.route.isEmpty() ? timed.truck().fixedCost : Money());
}

Money InsertionFinder::delayCost(const TimedRoute& timed, const Slot& slot, const Delay& delay) const {
    const Seconds sooner = excess(delay.overdue, delay.late);
    const Seconds longer = excess(std::max(delay.beyondEnd, sooner), std::min(delay.early, slot.canPostpone));
    const Totals& totals = timed.totals();
    const Seconds overtime = overrun(totals.duration + longer, timed.truck().shift) - totals.excess.duration;
    return delay.late * penalties_.lateness + longer * problem_.standingWage(timed.truck()) +
           overtime * penalties_.duration;
}

void InsertionFinder::tryTruckStops(int truck) {
    const TimedRoute& timed = solution_[truck];
    const Money entry = entryCost(timed);
    if (entry >= best_.cost)
        return;
    const Route& route = timed.route;
    const auto arcsIn = solution_.context().arcsInto.row(customer_);
    const auto arcsOut = problem_.travel->arcs().row(customer_);
    const MoneyPerMeter vehicleCost = timed.truck().vehicleCost;
    const MoneyPerSecond standingWage = problem_.standingWage(timed.truck());

    for (int after = timed.firstOpen(), last = route.last(); after < last; ++after) {
        const Slot& slot = timed.slot(after);
        const TravelTable::Arc& in = arcsIn[route.stopAt(after)];
        const TravelTable::Arc& out = arcsOut[route.stopAt(after + 1)];
        const Money distanceCost = entry + (in.distance + out.distance - slot.legDistance) * vehicleCost;
        if (distanceCost >= best_.cost)
            continue;
        const Slot& next = timed.slot(after + 1);
        const Seconds onward = stop_.service + out.fastest;
        const Seconds start = std::max(slot.soonestLeave + in.fastest, stop_.window.opens);
        const Seconds late = std::max(start - stop_.window.closes, start + onward - next.onTime.arrive);
        const Money bound = distanceCost + overrun(late, Seconds()) * penalties_.lateness +
                            excess(slot.leave + in.fastest + onward, next.sameEnd.arrive) * standingWage;
        if (bound < best_.cost)
            offer({.cost = distanceCost + truckStopCost(timed, after), .truck = truck, .after = after});
    }
}

Money InsertionFinder::truckStopCost(const TimedRoute& timed, int after) const {
    const Slot& slot = timed.slot(after);
    const Slot& next = timed.slot(after + 1);
    struct Detour {
        Seconds wait;
        Seconds rejoin;
        Seconds overdue;
    };
    const auto detourFrom = [&](Seconds leave) {
        const Seconds arrive = leave + problem_.travel->time(timed.route.stopAt(after), customer_, leave);
        const Seconds start = std::max(arrive, stop_.window.opens);
        const Seconds done = start + stop_.service;
        const Seconds rejoin = done + problem_.travel->time(customer_, timed.route.stopAt(after + 1), done);
        return Detour{.wait = start - arrive,
                      .rejoin = rejoin,
                      .overdue = std::max(overrun(start, stop_.window.closes), overrun(rejoin, next.onTime.arrive))};
    };
    const Detour detour = detourFrom(slot.leave);
    const bool couldLeaveSooner = detour.overdue > Seconds() && slot.soonestLeave < slot.leave;
    const Delay delay{.overdue = detour.overdue,
                      .late = couldLeaveSooner ? detourFrom(slot.soonestLeave).overdue : detour.overdue,
                      .early = detour.wait,
                      .beyondEnd = detour.rejoin - next.sameEnd.arrive};
    const Seconds heldUp = detour.rejoin - next.arrive;
    const Seconds moreDriving = heldUp - detour.wait - stop_.service;
    return delayCost(timed, slot, delay) + moreDriving * (timed.truck().wage - problem_.standingWage(timed.truck())) +
           overrun(heldUp, slot.spareEndurance) * penalties_.endurance;
}

void InsertionFinder::trySorties(int truck) {
    const TimedRoute& timed = solution_[truck];
    const Route& route = timed.route;
    if (!timed.truck().mayFly(stop_) || route.isEmpty() || entryCost(timed) >= best_.cost)
        return;
    const int first = std::max(timed.firstOpen(), timed.truck().drone->truckWaits ? 1 : 0);
    for (int launch = first; launch < route.last(); ++launch) {
        if (route.airborneAfter(launch) == nobody)
            tryLandings(truck, launch, {.ready = timed.slot(launch).ready});
        else if (route.launchesAt(launch) == route.landsAt(launch + 1))
            continue; // The sortie's only leg, or one in its middle.
        else if (const auto handover = shorten(timed, launch))
            tryLandings(truck, launch, *handover);
    }
}

/// Frees the first or the last leg of a sortie that spans several.
std::optional<InsertionFinder::Handover> InsertionFinder::shorten(const TimedRoute& timed, int leg) const {
    const Route& route = timed.route;
    const Truck& truck = timed.truck();
    const Drone& drone = *truck.drone;
    const auto [launch, other, land] = route.sortieOver(leg);
    const Stop& otherStop = problem_.stops[other];
    const Seconds endurance = drone.enduranceWith(otherStop.weight);
    const Slot& first = timed.slot(launch);
    const FlightLeg out = drone.leg(route.stopAt(leg == launch ? launch + 1 : launch), other);
    const FlightLeg in = drone.leg(other, route.stopAt(leg == launch ? land : leg));
    const Money cost = truck.flightCost(out) + truck.flightCost(in) -
                       truck.flightCost(drone.leg(route.stopAt(launch), other)) -
                       truck.flightCost(drone.leg(other, route.stopAt(land)));
    if (!out.isOpen() || !in.isOpen())
        return std::nullopt;

    if (leg != launch) {
        const Seconds back = first.dropStart + drone.drop + in.time;
        const Seconds recovered = std::max(back, timed.slot(leg).arrive) + drone.recovery;
        if (recovered - first.ready > endurance)
            return std::nullopt;
        return Handover{.cost = cost, .ready = recovered};
    }
    const Seconds launchStart = timed.slot(launch + 1).arrive + drone.recovery;
    const Seconds drop = std::max(launchStart + drone.launch + out.time, otherStop.window.opens);
    const Seconds recovered = drop + drone.drop + in.time + drone.recovery;
    if (drop > otherStop.window.closes || recovered - launchStart > endurance)
        return std::nullopt;
    return Handover{.cost = cost,
                    .ready = first.ready,
                    .afterwards = std::max(drone.launch, recovered - timed.slot(land).ready - drone.recovery)};
}

void InsertionFinder::tryLandings(int truck, int launch, const Handover& handover) {
    const TimedRoute& timed = solution_[truck];
    const Route& route = timed.route;
    const Drone& drone = *timed.truck().drone;
    const StopIndex from = route.stopAt(launch);
    const FlightLeg out = drone.leg(from, customer_);
    const Money outwardCost = entryCost(timed) + handover.cost + timed.truck().flightCost(out);
    if (!out.isOpen() || outwardCost >= best_.cost)
        return;

    const Slot& first = timed.slot(launch);
    const Seconds endurance = drone.enduranceWith(stop_.weight);
    const Seconds overhead = handover.ready + drone.launch + out.time;
    const Seconds drop = std::max(overhead, stop_.window.opens);
    const Seconds postponable = std::min(drop - overhead, first.canPostpone);
    const bool legIsShared = route.airborneAfter(launch) != nobody;

    Seconds overdue = overrun(drop, stop_.window.closes);
    Seconds truckReady = handover.ready + drone.launch;
    for (int land = launch + 1; land <= std::min(route.last(), launch + mostLegsUnderSortie); ++land) {
        const Stop& passed = problem_.stops[route.stopAt(land - 1)];
        const Seconds start = std::max(truckReady, passed.window.opens);
        overdue = std::max(overdue, overrun(start, std::max(passed.window.closes, timed.slot(land - 1).start)));
        const Seconds done = start + passed.service;
        const Slot& next = timed.slot(land);
        const Seconds legTime = next.arrive - timed.slot(land - 1).leave;
        truckReady = done + legTime + next.rest;

        const StopIndex to = drone.truckWaits ? from : route.stopAt(land);
        const FlightLeg in = drone.leg(customer_, to);
        const Seconds back = drop + drone.drop + in.time;
        const Seconds truckThere = drone.truckWaits ? done : done + legTime;
        const Seconds recovered = (to == depot ? back : std::max(back, truckThere)) + drone.recovery;
        if (recovered - handover.ready - postponable <= endurance && (from != depot || to != depot) &&
            drone.staysInSight(from, customer_, to)) {
            const Seconds ready = (drone.truckWaits ? recovered + legTime : std::max(recovered, truckThere)) +
                                  next.rest + handover.afterwards;
            const Seconds allOverdue = std::max(overdue, overrun(ready, next.onTime.ready));
            const Delay delay{.overdue = allOverdue,
                              .late =
                                  excess(allOverdue, drop > overhead ? Seconds() : first.leave - first.soonestLeave),
                              .early = excess(std::min(back, truckThere + postponable), truckThere),
                              .beyondEnd = ready - next.sameEnd.ready};
            const Money cost = outwardCost + timed.truck().flightCost(in) + delayCost(timed, first, delay);
            offer({.cost = cost, .truck = truck, .after = launch, .land = land});
        }
        if (legIsShared || drone.truckWaits || route.airborneAfter(land) != nobody)
            break;
    }
}

} // namespace tandem::search
