#include "app/day/DayPlan.h"

#include <algorithm>

namespace tandem {

const DayRoute* DayPlan::routeOf(int truck) const {
    const auto found = std::ranges::find(routes, truck, &DayRoute::truck);
    return found == routes.end() ? nullptr : &*found;
}

QHash<QString, int> DayPlan::numbersOf(const DayRoute& route) const {
    QHash<QString, int> numbers;
    int highest = 0;
    for (const StopNumber& given : log ? log->trucks[route.truck].numbers : QList<StopNumber>()) {
        numbers[given.stop] = given.number;
        highest = std::max(highest, given.number);
    }
    const DayEvent* last = nullptr;
    for (const int position : route.deliveries()) {
        const DayEvent& event = route.events[position];
        const bool isWithLast = last != nullptr && last->start == event.start && last->place == event.place;
        if (!numbers.contains(event.stop))
            numbers.insert(event.stop, isWithLast ? numbers.value(last->stop) : ++highest);
        last = &event;
    }
    return numbers;
}

std::vector<std::optional<Visit>> DayPlan::visits() const {
    const QHash<QString, int> rows = day.rowsById();
    std::vector<std::optional<Visit>> byRow(day.stops.size());
    for (int index = 0; index < routes.size(); ++index) {
        const DayRoute& route = routes[index];
        const QHash<QString, int> numbers = numbersOf(route);
        for (const int position : route.deliveries()) {
            const DayEvent& event = route.events[position];
            byRow[rows[event.stop]] = {.route = index,
                                       .event = position,
                                       .truck = route.truck,
                                       .number = numbers[event.stop],
                                       .isFlown = event.byDrone,
                                       .drone = event.drone,
                                       .arrive = event.arrive,
                                       .start = event.start,
                                       .lateness = event.lateness(),
                                       .isTroubled = !event.violations.isEmpty(),
                                       .mayBeLate = event.violations.isEmpty() &&
                                                    risks.value(rows[event.stop]).onTime < wantedOnTime(),
                                       .isDone = position < pastOf(route.truck)};
        }
        for (const DaySortie& sortie : route.sorties()) {
            const DayEvent& landing = route.events[sortie.landing];
            for (const int delivery : sortie.deliveries) {
                const int row = rows[route.events[delivery].stop];
                Visit& visit = *byRow[row];
                visit.batteryUsed = landing.batteryUsed;
                visit.isTroubled |= !landing.violations.isEmpty();
                visit.mayRunFlat = landing.violations.isEmpty() && risks.value(row).flatBattery > mostFlatBattery;
            }
        }
    }
    return byRow;
}

bool DayPlan::keepsLocks() const {
    return std::ranges::equal(day.stops, visits(), [this](const DayStop& stop, const std::optional<Visit>& visit) {
        if (!visit || visit->event < pastOf(visit->truck))
            return true;
        const bool isLoaded = log && log->trucks[visit->truck].aboard.contains(stop.id);
        return (isLoaded || day.lockOf(stop).value_or(visit->truck) == visit->truck) &&
               !(stop.truckOnly && visit->isFlown);
    });
}

int DayPlan::truckCount() const {
    return static_cast<int>(std::ranges::count_if(
        routes, [this](const DayRoute& route) { return !day.fleet.trucks[route.truck].isStation(); }));
}

int DayPlan::sortieCount() const {
    qsizetype count = 0;
    for (const DayRoute& route : routes)
        count += std::ranges::count(route.events, DayEvent::Kind::Launch, &DayEvent::kind);
    return static_cast<int>(count);
}

int DayPlan::violationCount() const {
    qsizetype count = 0;
    for (const DayRoute& route : routes)
        for (const DayEvent& event : route.events)
            count += event.violations.size();
    return static_cast<int>(count);
}

int DayPlan::lateCount() const {
    return static_cast<int>(
        std::ranges::count_if(visits(), [](const auto& visit) { return visit && visit->lateness > Seconds(); }));
}

int DayPlan::fragileCount() const {
    return static_cast<int>(
        std::ranges::count_if(visits(), [](const auto& visit) { return visit && visit->isFragile(); }));
}

int DayPlan::pendingCount() const {
    return static_cast<int>(std::ranges::count_if(visits(), [](const auto& visit) { return visit && !visit->isDone; }));
}

int DayPlan::unservedCount() const {
    return static_cast<int>(std::ranges::count(visits(), false, &std::optional<Visit>::has_value));
}

QStringList DayPlan::leftOvers() const {
    QStringList ids;
    for (const Finding& finding : findings)
        if (finding.isLeftOver())
            ids << day.stops[finding.row].id;
    return ids;
}

Money DayPlan::forgoneValue() const {
    const auto served = visits();
    Money sum;
    for (int row = 0; row < day.stops.size(); ++row)
        if (const DayStop& stop = day.stops[row]; !served[row] && stop.isOptional())
            sum += stop.value.value_or(Money());
    return sum;
}

Window DayPlan::span() const {
    const Seconds departure = clock.when(day.settings.departure);
    Window span{.opens = routes.isEmpty() ? departure : Seconds::unlimited(),
                .closes = routes.isEmpty() ? departure : Seconds()};
    for (const DayRoute& route : routes)
        span = {.opens = std::min(span.opens, route.departure()), .closes = std::max(span.closes, route.end())};
    return span;
}

} // namespace tandem
