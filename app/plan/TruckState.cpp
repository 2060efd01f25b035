#include "app/plan/TruckState.h"

#include "app/day/Day.h"

namespace tandem {

TruckState TruckState::of(const TruckLog& log, Seconds now, Places& places) {
    using enum DayEvent::Kind;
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
    const DayEvent* launch = nullptr;
    const DayEvent* drone = nullptr;
    for (const DayEvent& event : log.events) {
        state.lastBusy = event.needsDriver() ? event.end : state.lastBusy;
        drone = event.byDrone ? &event : drone;
        if (event.kind == Travel) {
            (event.byDrone ? underway.done.flying : underway.done.driving) += event.end - event.start;
            (event.byDrone ? underway.done.flown : underway.done.driven) += event.distance;
        }
        workedSince += event.isTruckDelivery() || event.kind == Launch || event.kind == Reload ? event.wait : Seconds();
        underway.stops += event.kind == Delivery ? 1 : 0;
        if (event.isDrive()) {
            truck = &event;
            underway.arrived = event.end;
        } else if (event.kind == Break) {
            workedSince = event.end;
            state.lastBreak = event.start;
        } else if (event.kind == Launch || event.kind == Landing) {
            launch = event.kind == Launch ? &event : nullptr;
            state.isDroneHome = !event.needsDriver();
        }
        state.isDone = event.needsDriver() ? event.endsDay() : state.isDone;
    }
    underway.place = placeOf(*truck);
    underway.canLand = std::max(now, state.lastBusy);
    underway.worked = log.free - workedSince;
    if (launch != nullptr) {
        state.flying = launch->stop;
        underway.aloft = {.launchedAt = placeOf(*launch),
                          .launchStart = launch->start,
                          .parcel = launch->load,
                          .place = placeOf(*drone),
                          .free = std::max(now, drone->end)};
    }
    return state;
}

} // namespace tandem
