#pragma once

#include "app/files/DayFile.h"
#include "app/plan/PlanningJob.h"
#include "support/Problems.h"
#include "support/ShippedModel.h"

namespace tandem::test {

/// Metres east and north of a corner in Midtown.
inline LatLon midtownAt(double x, double y) { return LocalPlane({40.75, -73.99}).unproject({x, y}); }

/// Stops S1 and on, scattered over 1.6 km; every fourth is too heavy to fly.
inline Day smallDay(int stops, int seed = 1) {
    Random random(seed);
    Day day = Day::blank(QDate(2026, 3, 10));
    day.depot.place = midtownAt(0, 0);
    for (int number = 1; number <= stops; ++number)
        day.stops << DayStop{.id = QString("S%1").arg(number),
                             .place = midtownAt(random.uniform(0, 1600), random.uniform(0, 1600)),
                             .weight = Kilograms(number % 4 == 0 ? 10 : 1)};
    return day;
}

inline JobResult planned(const DayBrief& brief, const City& city = {shippedModel()}) {
    TableBuilder tables;
    return planDay(brief, city, iterations(1500), tables);
}

inline DayPlan planOf(const Day& day, const City& city = {shippedModel()}) {
    return *planned(DayBrief::of(day), city).plan;
}

inline Visit visitTo(const DayPlan& plan, const QString& id) { return plan.visits().at(plan.day.rowOf(id)).value(); }

inline DayEvent deliveryTo(const DayPlan& plan, const QString& id) {
    const Visit visit = visitTo(plan, id);
    return plan.routes[visit.route].events[visit.event];
}

inline QList<DayEvent> eventsOf(const DayPlan& plan, DayEvent::Kind kind) {
    QList<DayEvent> events;
    for (const DayRoute& route : plan.routes)
        std::ranges::copy_if(route.events, std::back_inserter(events),
                             [&](const DayEvent& event) { return event.kind == kind; });
    return events;
}

/// A file that must open whole.
inline DayState readDayFile(const QString& file) {
    const OpenedDay opened = openDayFile(file);
    if (!opened.losses.isEmpty())
        throw std::runtime_error(opened.losses.front().toStdString());
    return opened.state;
}

inline DayPlan replanned(const Day& day, const DayPlan& before, const std::optional<Disruption>& disruption = {}) {
    return *planned(briefFor(day, &before, disruption)).plan;
}

} // namespace tandem::test
