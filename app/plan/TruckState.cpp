#include "app/plan/TruckState.h"

#include "app/day/Day.h"

namespace tandem {

namespace {

void note(const DayEvent& event, DroneState& drone) {
    drone.hasFlown = true;
    drone.sortie << event;
    if (event.kind == DayEvent::Kind::Launch) {
        drone.parcels = event.parcels;
    } else if (event.kind == DayEvent::Kind::Delivery) {
        drone.parcels.removeAll(event.stop);
    } else if (event.kind == DayEvent::Kind::Landing) {
        drone = {.hasFlown = true, .isHome = event.landsAlone, .flown = drone.flown};
    } else if (event.isFlying()) {
        drone.flown = {.distance = drone.flown.distance + event.distance,
                       .time = drone.flown.time + event.end - event.start};
    }
}

} // namespace

void DroneState::drain(const Drone& drone, Aloft& aloft) const {
    const Phases& phases = *drone.phases;
    aloft.carried = aloft.parcel;
    aloft.usedBy = aloft.launchStart;
    for (const DayEvent& event : sortie) {
        const Phases::Drain rates = phases.at(aloft.carried / drone.capacity);
        const Seconds time = event.end - event.start;
        const Seconds climbing = aloft.isCruising ? Seconds() : std::min(time, phases.climb);
        const bool arrives = !event.at.isEmpty();
        const Seconds descending = arrives ? std::min(time - climbing, phases.descent) : Seconds();
        aloft.used += rates.hover * (event.start - std::exchange(aloft.usedBy, event.end)).value();
        aloft.used += event.isFlying() ? (rates.climb * climbing.value()) + (rates.descent * descending.value()) +
                                             (rates.cruise * (time - climbing - descending).value())
                                       : phases.usedHandling(rates, time);
        aloft.isCruising = !arrives && event.isFlying() && (aloft.isCruising || time >= phases.climb);
        aloft.carried = event.kind == DayEvent::Kind::Delivery ? event.load : aloft.carried;
    }
}

TruckState TruckState::of(const TruckLog& log, Seconds now, Places& places) {
    using enum DayEvent::Kind;
    now = log.asOf.isLimited() ? log.asOf : now;
    const auto placeOf = [&](const DayEvent& event) {
        const PlaceIndex depot = places.ofDepot(event.at);
        return depot >= 0 && event.place == places.points()[depot] ? depot : places.add(event.place);
    };
    const DayEvent& departure = log.events.front();
    TruckState state{
        .underway = {
            .departure = departure.start, .arrived = departure.start, .free = log.free, .collected = log.returning}};
    Underway& underway = state.underway;
    Seconds workedSince = departure.start;
    const DayEvent* truck = &departure;
    for (const DayEvent& event : log.events) {
        state.lastBusy = event.needsDriver() ? event.end : state.lastBusy;
        if (event.byDrone)
            note(event, state.drones[event.drone]);
        if (event.kind == Travel) {
            (event.byDrone ? underway.done.flying : underway.done.driving) += event.end - event.start;
            (event.byDrone ? underway.done.flown : underway.done.driven) += event.distance;
        }
        workedSince += event.isTruckDelivery() || event.kind == Launch || event.kind == Reload ? event.wait : Seconds();
        underway.stops += event.isCall() || event.kind == Supply ? 1 : 0;
        if (event.isDrive()) {
            truck = &event;
            underway.arrived = event.end;
        } else if (event.kind == Break) {
            workedSince = event.end;
            state.lastBreak = event.start;
        }
        state.isDone = event.needsDriver() ? event.endsDay() : state.isDone;
    }
    underway.place = placeOf(*truck);
    underway.canLand = std::max(now, state.lastBusy);
    underway.worked = log.free - workedSince;
    for (const DroneState& drone : state.drones)
        if (const QList<DayEvent>& sortie = drone.sortie; !sortie.isEmpty())
            underway.aloft.push_back({.launchedAt = placeOf(sortie.front()),
                                      .launchStart = sortie.front().start,
                                      .parcel = sortie.front().load,
                                      .place = placeOf(sortie.back()),
                                      .free = std::max(now, sortie.back().end),
                                      .drone = sortie.front().drone});
    return state;
}

} // namespace tandem
