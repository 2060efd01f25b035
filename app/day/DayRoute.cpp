#include "app/day/DayRoute.h"

#include <algorithm>

namespace tandem {

DayEvent DayEvent::of(const Event& event, const Truck& truck, const QString& stop, const QString& at) {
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
            .landsAlone = event.kind == Kind::Landing && event.place == truck.home()};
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
            sorties.push_back({.launch = index});
        else if (event.byDrone && event.kind != DayEvent::Kind::Travel && !sorties.empty())
            (event.kind == DayEvent::Kind::Landing ? sorties.back().landing : sorties.back().delivery) = index;
    }
    return sorties;
}

QStringList DayRoute::parcelsAfter(qsizetype event) const {
    QStringList ids;
    for (const DayEvent& next : std::span(events).subspan(event + 1)) {
        if (next.kind == DayEvent::Kind::Reload)
            break;
        if (next.kind == DayEvent::Kind::Launch || (next.isTruckDelivery() && !next.isPickup))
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
        if (next != flights.end() && index > next->launch && (event.isDrive() || index == next->landing))
            if (const int flown = next++->delivery; flown >= 0)
                positions.push_back(flown);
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
