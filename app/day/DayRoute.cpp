#include "app/day/DayRoute.h"

#include <algorithm>
#include <map>

namespace tandem {

DayEvent DayEvent::of(const Event& event, const std::function<QString(JobIndex)>& idOf, const QString& at) {
    const auto idsOf = [&](const std::vector<JobIndex>& jobs) {
        QStringList ids;
        std::ranges::transform(jobs, std::back_inserter(ids), idOf);
        ids.removeAll(QString());
        return ids;
    };
    constexpr Seconds furthestAhead = hours(1.5); // Of its plan, that a truck ever gets.
    const bool isHeld = event.kind == Kind::Launch && event.notBefore > excess(event.arrive, furthestAhead);
    return {.kind = event.kind,
            .byDrone = event.byDrone,
            .stop = idOf(event.job),
            .at = at,
            .arrive = event.arrive,
            .wait = event.wait,
            .start = event.start,
            .end = event.end,
            .notBefore = isHeld ? std::optional(event.notBefore) : std::nullopt,
            .load = event.load,
            .batteryUsed = event.batteryUsed,
            .violations = {event.violations.begin(), event.violations.end()},
            .distance = event.distance,
            .landsAlone = event.isAlone,
            .drone = event.drone,
            .parcels = idsOf(event.parcels),
            .station = event.station,
            .kept = idsOf(event.kept),
            .unloaded = idsOf(event.unloaded)};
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

int DayRoute::droneCount() const {
    int count = 0;
    for (const DayEvent& event : events)
        count = event.byDrone ? std::max(count, event.drone + 1) : count;
    return count;
}

QList<DayStep> DayRoute::stepsFrom(qsizetype first) const {
    using enum Step::Kind;
    std::multimap<qsizetype, DayStep> inOrder;
    for (qsizetype index = first; index < events.size(); ++index) {
        const DayEvent& event = events[index];
        if (event.isTruckDelivery())
            inOrder.emplace(index, DayStep{.stop = event.stop, .at = event.stop});
        else if (event.kind == DayEvent::Kind::Supply)
            inOrder.emplace(index, DayStep{.at = event.at, .station = event.station});
        else if (event.kind == DayEvent::Kind::Reload)
            inOrder.emplace(index, DayStep{.kind = Reload, .at = event.at});
    }
    for (const auto& [drone, launch, drops, landing] : sorties()) {
        if (landing < first || (launch >= first && drops.empty()))
            continue;
        for (const int drop : drops) {
            const QString& id = events[drop].stop;
            if (launch >= first && drop == drops.front())
                inOrder.emplace(launch, DayStep{.kind = Launch, .stop = id, .at = events[launch].at, .drone = drone});
            else if (drop >= first)
                inOrder.emplace(launch, DayStep{.kind = Drop, .stop = id, .at = id, .drone = drone});
        }
        const bool isAtEnd = events[landing].landsAlone;
        inOrder.emplace(isAtEnd ? events.size() : landing,
                        DayStep{.kind = Land, .at = events[landing].at, .drone = drone, .isAtEnd = isAtEnd});
    }
    QList<DayStep> read;
    for (const auto& [position, step] : inOrder)
        read << step;
    return read;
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
