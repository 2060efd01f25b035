#include "app/plan/Outline.h"

namespace tandem {
namespace {

/// The stop that the driver serves next without driving on or landing the drone, if any.
QString servedAfter(const QList<DayEvent>& events, qsizetype index) {
    for (++index; index < events.size(); ++index) {
        const DayEvent& event = events[index];
        if (event.isTruckDelivery())
            return event.stop;
        if (event.isDrive() || event.startsTrip() || (event.kind == DayEvent::Kind::Landing && event.needsDriver()))
            break;
    }
    return {};
}

} // namespace

Outline Outline::of(const DayPlan& plan, const DayRoute& route, int first) {
    const QList<DayEvent>& events = route.events;
    const DroneType* type = plan.day.fleet.droneOf(route.truck);
    Outline outline{.departure = route.departure()};
    for (qsizetype index = first; index < events.size(); ++index) {
        const DayEvent& event = events[index];
        if (event.isTruckDelivery()) {
            outline.stops << event.stop;
        } else if (event.kind == DayEvent::Kind::Reload) {
            outline.stops << Day::depotId;
        } else if (event.kind == DayEvent::Kind::Launch) {
            outline.flights << Flight{.from = servedAfter(events, index), .stop = event.stop};
        } else if (outline.flights.isEmpty() && event.kind == DayEvent::Kind::Delivery) {
            outline.dropping = event.stop;
        } else if (outline.flights.isEmpty() && event.kind == DayEvent::Kind::Landing) {
            outline.landing = {.after = event.needsDriver() ? static_cast<int>(outline.stops.size()) : 0,
                               .at = event.landsAlone ? Day::depotId : event.at};
        } else if (event.kind == DayEvent::Kind::Landing && (type == nullptr || !type->truckWaits)) {
            outline.flights.back().to = event.needsDriver() ? servedAfter(events, index) : Day::depotId;
        }
    }
    // A drone that was called back has left its parcel to a later step.
    qsizetype flight = 0;
    for (const DaySortie& sortie : route.sorties())
        if (sortie.launch >= first && sortie.delivery < 0)
            outline.flights.removeAt(flight);
        else if (sortie.launch >= first)
            ++flight;
    return outline;
}

} // namespace tandem
