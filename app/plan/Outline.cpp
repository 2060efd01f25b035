#include "app/plan/Outline.h"

#include <algorithm>

namespace tandem {
namespace {

bool isWork(const DayEvent& event) { return event.isTruckDelivery() || event.kind == DayEvent::Kind::Supply; }

/// The nearest event in one direction at which the driver serves, without driving or loading in between; or -1.
int workBeside(const QList<DayEvent>& events, int first, int index, int direction) {
    for (index += direction; index >= first && index < events.size(); index += direction) {
        if (isWork(events[index]))
            return index;
        if (events[index].isDrive() || events[index].startsTrip())
            break;
    }
    return -1;
}

} // namespace

Outline Outline::of(const DayPlan& plan, const DayRoute& route, int first) {
    const QList<DayEvent>& events = route.events;
    Outline outline{.departure = route.departure()};
    for (int index = first; index < events.size(); ++index) {
        const DayEvent& event = events[index];
        if (event.kind == DayEvent::Kind::Supply)
            outline.calls << Call{.station = event.station, .order = index};
        else if (event.isTruckDelivery() || event.kind == DayEvent::Kind::Reload)
            outline.calls << Call{.stop = event.isTruckDelivery() ? event.stop : Day::depotId, .order = index};
    }

    const auto callsBefore = [&](int index) {
        return static_cast<int>(std::ranges::lower_bound(outline.calls, index, {}, &Call::order) -
                                outline.calls.begin());
    };
    const auto turnOf = [&](int index, bool endsWait) {
        if (events[index].landsAlone)
            return Turn{.call = static_cast<int>(outline.calls.size()), .order = index};
        int work = workBeside(events, first, index, endsWait ? -1 : 1);
        work = work >= 0 ? work : workBeside(events, first, index, endsWait ? 1 : -1);
        return Turn{.call = work >= 0 ? callsBefore(work) : callsBefore(index) - 1, .order = index};
    };

    for (const DaySortie& sortie : route.sorties()) {
        QStringList stops;
        for (const int delivery : sortie.deliveries)
            if (delivery >= first)
                stops << events[delivery].stop;
        const DayEvent& landing = events[sortie.landing];
        const DroneType* type = plan.day.fleet.droneOf(route.truck, sortie.drone);
        if (sortie.launch < first && sortie.landing >= first) {
            outline.aloft[sortie.drone] = {.drops = stops,
                                           .after = landing.landsAlone ? 0 : callsBefore(sortie.landing),
                                           .at = landing.landsAlone ? Day::depotId : landing.at,
                                           .landing = turnOf(sortie.landing, type != nullptr && type->truckWaits)};
        } else if (!stops.isEmpty()) { // A drone that was called back has left its parcels to later steps.
            const Turn launch = turnOf(sortie.launch, false);
            const bool waits = type != nullptr && type->truckWaits;
            outline.flights << Flight{.drone = sortie.drone,
                                      .stops = stops,
                                      .launch = launch,
                                      .landing =
                                          turnOf(sortie.landing, waits && callsBefore(sortie.landing) > launch.call)};
        }
    }
    return outline;
}

} // namespace tandem
