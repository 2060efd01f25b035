#include "app/day/DayRoute.h"

#include <algorithm>

namespace tandem {

DayEvent DayEvent::of(const Event& event, const QString& stop, const QString& at) {
    constexpr Seconds furthestAhead = hours(1.5); // Of its plan, that a truck ever gets.
    const bool isHeld = event.kind == Kind::Launch && event.notBefore > excess(event.arrive, furthestAhead);
    return {.kind = event.kind,
            .byDrone = event.byDrone,
            .stop = stop,
            .at = at,
            .arrive = event.arrive,
            .wait = event.wait,
            .start = event.start,
            .end = event.end,
            .notBefore = isHeld ? std::optional(event.notBefore) : std::nullopt,
            .batteryUsed = event.batteryUsed,
            .violations = {event.violations.begin(), event.violations.end()},
            .distance = event.distance,
            .landsAlone = event.isAlone,
            .drone = event.drone};
}

Seconds DayEvent::lateness() const {
    const auto found = std::ranges::find(violations, Violation::Kind::Lateness, &Violation::kind);
    return found == violations.end() ? Seconds() : found->time;
}

std::vector<DaySortie> sortiesAmong(const QList<DayEvent>& events) {
    std::vector<DaySortie> sorties;
    for (int index = 0; index < events.size(); ++index) {
        const DayEvent& event = events[index];
        if (event.kind == DayEvent::Kind::Launch)
            sorties.push_back({.drone = event.drone, .launch = index});
        if (!event.byDrone)
            continue;
        const auto own = std::ranges::find(sorties.rbegin(), sorties.rend(), event.drone, &DaySortie::drone);
        if (own != sorties.rend() && event.kind == DayEvent::Kind::Delivery)
            own->deliveries.push_back(index);
        else if (own != sorties.rend() && event.kind == DayEvent::Kind::Landing)
            own->landing = index;
    }
    return sorties;
}

QStringList undeliveredBy(const DaySortie& sortie, const QList<DayEvent>& events) {
    QStringList ids = events[sortie.launch].parcels;
    for (const int delivery : sortie.deliveries)
        ids.removeAll(events[delivery].stop);
    return ids;
}

void listParcels(QList<DayEvent>& events, qsizetype first) {
    for (const DaySortie& sortie : sortiesAmong(events))
        for (const int delivery : sortie.launch >= first ? sortie.deliveries : std::vector<int>())
            events[sortie.launch].parcels << events[delivery].stop;
}

int DayRoute::droneCount() const {
    int count = 0;
    for (const DayEvent& event : events)
        count = event.byDrone ? std::max(count, event.drone + 1) : count;
    return count;
}

QStringList DayRoute::parcelsAfter(qsizetype event) const {
    QStringList ids;
    for (const DayEvent& next : std::span(events).subspan(event + 1)) {
        if (next.kind == DayEvent::Kind::Reload)
            break;
        ids << next.parcels;
        if (next.isCall() && !next.byDrone && !next.isPickup)
            ids << next.stop;
    }
    ids.removeDuplicates();
    return ids;
}

std::vector<int> DayRoute::deliveries() const {
    const std::vector<DaySortie> flights = sorties();
    auto next = flights.begin();
    std::vector<int> positions;
    for (int index = 0; index < events.size(); ++index) {
        const DayEvent& event = events[index];
        if (event.isTruckDelivery())
            positions.push_back(index);
        const bool endsHalt =
            event.isDrive() || std::any_of(next, next + std::min<std::ptrdiff_t>(mostDrones, flights.end() - next),
                                           [&](const DaySortie& one) { return one.landing == index; });
        for (; endsHalt && next != flights.end() && next->launch < index; ++next)
            positions.insert(positions.end(), next->deliveries.begin(), next->deliveries.end());
    }
    return positions;
}

Seconds DayRoute::end() const {
    Seconds last;
    for (const DayEvent& event : events)
        last = std::max(last, event.end);
    return last;
}

} // namespace tandem
