#include "app/underway/MarkedLog.h"

#include <algorithm>

namespace tandem {
namespace {

/// The position of the route's last call at the stop, or -1.
qsizetype lastCall(const DayRoute& route, const QString& id) {
    const auto isIt = [&](const DayEvent& event) { return event.isCall() && event.stop == id; };
    return route.events.rend() - std::ranges::find_if(route.events.rbegin(), route.events.rend(), isIt) - 1;
}

/// Whether this route's call at the stop is an old attempt, and another route has it now.
bool isCalledLater(const DayPlan& plan, const DayRoute& route, const QString& id) {
    const qsizetype own = lastCall(route, id);
    return std::ranges::any_of(plan.routes, [&](const DayRoute& other) {
        const qsizetype call = lastCall(other, id);
        if (&other == &route || call < 0)
            return false;
        const bool isOwnPast = own < plan.pastOf(route.truck);
        return call >= plan.pastOf(other.truck) || (isOwnPast && other.events[call].start > route.events[own].start);
    });
}

/// Tells failed stops from delivered ones, and judges both by their marks. What is done breaks no other rule.
void judge(const DayPlan& plan, DayRoute& route, const Day& day, const Marks& marks, Seconds now) {
    using enum DayEvent::Kind;
    for (DayEvent& event : std::span(route.events.begin() + plan.pastOf(route.truck), route.events.end()))
        if (event.start < now && !event.endsDay() && event.kind != Reload && event.kind != Break)
            event.violations.clear();
    for (const auto [id, time] : marks.asKeyValueRange()) {
        const qsizetype index = lastCall(route, id);
        if (index < 0 || day.rowOf(id) < 0 || isCalledLater(plan, route, id))
            continue;
        DayEvent& event = route.events[index];
        event.kind = actualOf(day.actuals, id)->hasFailed ? Attempt : Delivery;
        event.violations.clear();
        const Seconds late = plan.clock.when(day.dueOf(*day.find(id))).latenessAt(time);
        if (late > Seconds() && event.kind == Delivery)
            event.violations << Violation{.kind = Violation::Kind::Lateness, .time = late};
    }
}

/// With no news of its own, a truck is known only to have left.
Seconds quietUntil(const DayPlan& plan, int truck, Seconds now) {
    if (plan.pastOf(truck) > 0)
        return plan.log->trucks[truck].asOf.isLimited() ? plan.log->trucks[truck].asOf : plan.log->now;
    const DayRoute* route = plan.routeOf(truck);
    return route == nullptr ? now : std::min(now, route->departure() + Seconds(1e-3));
}

/// A micro-depot is at work once its truck has been there, and not before.
void passSuppliesOn(const DayPlan& plan, const DayRoute& route, std::vector<Disruption>& moments) {
    for (const DayEvent& event : route.events.mid(plan.pastOf(route.truck))) {
        const DayRoute* station = event.kind == DayEvent::Kind::Supply ? plan.routeOf(event.station) : nullptr;
        if (station == nullptr)
            continue;
        Seconds& now = moments[event.station].now;
        if (event.start < moments[route.truck].now)
            now = std::max(now, event.end);
        else
            now = std::min({now, event.start, station->departure()});
    }
}

} // namespace

Marks newMarks(const DayPlan& basis, const Day& day) {
    Marks marks;
    for (const Actual& actual : day.actuals) {
        const Actual* known = actualOf(basis.day.actuals, actual.stop);
        if (known == nullptr || known->time != actual.time || known->hasFailed != actual.hasFailed)
            marks[actual.stop] = basis.clock.when(actual.time);
        else
            marks.remove(actual.stop);
    }
    return marks;
}

Seconds lastNews(const DayPlan& plan, const QList<Actual>& actuals) {
    Seconds last = plan.log ? plan.log->now : Seconds();
    for (const Actual& actual : actuals)
        last = std::max(last, plan.clock.when(actual.time));
    return last;
}

QList<TruckLog> logsByMarks(DayPlan& driven, const Day& day, const Marks& marks, Seconds now,
                            const std::optional<Disruption>& disruption) {
    const QList<TruckSpec>& fleet = driven.day.fleet.trucks;
    std::vector<Seconds> news(fleet.size());
    for (DayRoute& route : driven.routes)
        news[route.truck] = retime(route.events, driven.pastOf(route.truck), marks);
    // A micro-depot that has flown has been supplied.
    for (const DayRoute& route : std::as_const(driven.routes))
        for (const DayEvent& event : route.events)
            if (event.kind == DayEvent::Kind::Supply && news[event.station] > Seconds())
                news[route.truck] = std::max(news[route.truck], event.end);

    std::vector<Disruption> moments(fleet.size(), disruption.value_or(Disruption()));
    for (int truck = 0; truck < fleet.size(); ++truck)
        moments[truck].now = std::max({moments[truck].now, quietUntil(driven, truck, now), news[truck]});
    std::vector<Seconds> overdue(fleet.size());
    for (const bool areStations : {false, true}) {
        for (DayRoute& route : driven.routes) {
            if (fleet[route.truck].isStation() != areStations)
                continue;
            overdue[route.truck] = holdBack(route.events, driven.pastOf(route.truck), marks, moments[route.truck].now);
            judge(driven, route, day, marks, moments[route.truck].now);
            passSuppliesOn(driven, route, moments);
        }
    }

    QList<TruckLog> logs;
    for (int truck = 0; truck < fleet.size(); ++truck) {
        TruckLog& log = logs.emplace_back(logOfTruck(driven, truck, day, moments[truck]));
        log.asOf = moments[truck].now;
        log.overdue = disruption ? overdue[truck] : Seconds();
    }
    return logs;
}

} // namespace tandem
