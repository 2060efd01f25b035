#include "app/plan/problem/DayBrief.h"

#include "app/Failure.h"

#include <QCoreApplication>

#include <algorithm>

namespace tandem {
namespace {

/// The row that a truck of the plan before has in the day, or -1.
int rowIn(const Day& day, const DayPlan& previous, int truck) {
    return day.fleet.rowOf(previous.day.fleet.trucks[truck].id);
}

void restoreTruck(Day& day, const Fleet& before, int truck) {
    TruckSpec& spec = day.fleet.trucks.emplace_back(before.trucks[truck]);
    spec.outOfService = true;
    day.forgetLostDepots();
    for (int& type : spec.drones) {
        if (const DroneType& old = before.droneTypes[type]; day.fleet.droneTypes.value(type).name != old.name) {
            if (!day.fleet.droneTypes.contains(old))
                day.fleet.droneTypes << old;
            type = static_cast<int>(day.fleet.droneTypes.indexOf(old));
        }
    }
}

/// Of a truck that has left.
void requireAgreement(const Day& day, const DayPlan& previous, int truck, const TruckLog& log) {
    const int row = rowIn(day, previous, truck);
    const TruckSpec& spec = day.fleet.trucks[row];
    if (spec.role != previous.day.fleet.trucks[truck].role ||
        (spec.isStation() && day.startOf(row).place != previous.day.startOf(truck).place))
        fail(QCoreApplication::translate("Planning",
                                         "%1 is at work already, so it must keep its role, and a station its place.")
                 .arg(spec.name));
    const QHash<QString, int> rows = day.rowsById();
    for (const DayEvent& event : log.events) {
        if (event.kind == DayEvent::Kind::Launch && day.fleet.droneOf(row, event.drone) == nullptr)
            fail(QCoreApplication::translate("Planning", "A drone of %1 has flown already, so the truck must keep it.")
                     .arg(spec.name));
        if (event.kind == DayEvent::Kind::Delivery &&
            (!rows.contains(event.stop) || day.stops[rows[event.stop]].place != event.place))
            fail(QCoreApplication::translate("Planning",
                                             "It is too late to cancel or move %1: by that time its parcel has been "
                                             "delivered. Undo the change, or choose an earlier time.")
                     .arg(previous.day.find(event.stop)->title()));
    }
}

/// The log, with each truck in the row that it has in the day.
DayLog inRowsOf(const Day& day, const DayPlan& previous, DayLog log) {
    const QList<TruckLog> before = std::exchange(log.trucks, {});
    for (int row = 0; row < day.fleet.trucks.size(); ++row) {
        const int truck = previous.day.fleet.rowOf(day.fleet.trucks[row].id);
        log.trucks << before.value(truck, {.free = loadedBy(day, row, log.now)});
        for (DayEvent& event : log.trucks.back().events)
            if (event.kind == DayEvent::Kind::Supply)
                event.station = std::max(0, rowIn(day, previous, event.station));
    }
    return log;
}

/// By the day's rows. `log` is in those of the plan.
QMap<int, Outline> outlinesOf(const DayPlan& plan, const Day& day, const std::optional<DayLog>& log) {
    QMap<int, Outline> outlines;
    for (const DayRoute& route : plan.routes) {
        const int row = rowIn(day, plan, route.truck);
        if (row < 0)
            continue;
        Outline& outline = outlines[row];
        if (log)
            outline = Outline::of(route, log->trucks[route.truck].events.mid(plan.pastOf(route.truck)));
        else
            outline = {.departure = route.departure(), .steps = plan.log ? route.stepsFrom(0) : route.steps};
        for (DayStep& step : outline.steps)
            if (step.station)
                step.station = rowIn(day, plan, *step.station);
        outline.steps.removeIf([](const DayStep& step) { return step.station == -1; });
    }
    return outlines;
}

} // namespace

DayBrief briefAfter(const Day& day, const DayPlan& previous, const DayLog& log) {
    if (day.settings.date != previous.day.settings.date)
        fail(QCoreApplication::translate(
            "Planning", "The day under way has another date. Change the date back; a time after midnight is "
                        "understood as it is."));
    DayBrief brief{.day = day};
    for (int truck = 0; truck < log.trucks.size(); ++truck) {
        if (!log.trucks[truck].hasLeft())
            continue;
        if (rowIn(day, previous, truck) < 0)
            restoreTruck(brief.day, previous.day.fleet, truck);
        requireAgreement(brief.day, previous, truck, log.trucks[truck]);
    }
    brief.log = inRowsOf(brief.day, previous, log);
    brief.outlines = outlinesOf(previous, brief.day, log);
    return brief;
}

DayBrief briefFor(const Day& day, const DayPlan* previous, const std::optional<Disruption>& disruption) {
    if (previous != nullptr && disruption)
        return briefAfter(day, *previous, logOf(*previous, day, *disruption));
    DayBrief brief = DayBrief::of(day);
    brief.day.actuals.clear();
    if (previous != nullptr)
        brief.outlines = outlinesOf(*previous, day, std::nullopt);
    return brief;
}

DayBrief briefOf(const DayPlan& plan) {
    return {
        .day = plan.day, .log = plan.log, .outlines = outlinesOf(plan, plan.day, plan.log), .bindsLockedRoutes = false};
}

} // namespace tandem
