#include "app/plan/DayBrief.h"

#include "app/Failure.h"

#include <QCoreApplication>

#include <algorithm>

namespace tandem {
namespace {

/// Where a truck of an earlier fleet is now: under its name; or in its row, if that was only renamed. Otherwise -1.
int placeInFleet(const Fleet& before, int truck, const Fleet& now) {
    const QString name = before.trucks[truck].name;
    const QString inItsRow = now.trucks.value(truck).name;
    if (inItsRow == name)
        return truck;
    const int moved = now.indexOf(name);
    return moved >= 0 || before.indexOf(inItsRow) >= 0 ? moved : truck;
}

/// The log knows trucks by their rows.
void requireSameRows(const Day& day, const DayPlan& previous, const DayLog& log) {
    for (int truck = 0; truck < log.trucks.size(); ++truck)
        if (log.trucks[truck].hasLeft() && placeInFleet(previous.day.fleet, truck, day.fleet) != truck)
            fail(QCoreApplication::translate(
                     "Planning",
                     "%1 has left, and is no longer in its row of the fleet. Undo that change; a truck that "
                     "is not to drive can be put out of service.")
                     .arg(previous.day.fleet.trucks[truck].name));
}

void restoreTrucks(Day& day, const Fleet& before, const DayLog& log) {
    qsizetype needed = log.trucks.size();
    while (needed > 0 && !log.trucks[needed - 1].hasLeft())
        --needed;
    for (qsizetype truck = day.fleet.trucks.size(); truck < needed; ++truck) {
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
}

void requireAgreement(const Day& day, const DayPlan& previous, const DayLog& log) {
    const QHash<QString, int> rows = day.rowsById();
    for (int truck = 0; truck < log.trucks.size(); ++truck) {
        if (log.trucks[truck].hasLeft() &&
            (day.fleet.trucks[truck].role != previous.day.fleet.trucks[truck].role ||
             (day.fleet.trucks[truck].isStation() && day.startOf(truck).place != previous.day.startOf(truck).place)))
            fail(QCoreApplication::translate(
                     "Planning", "%1 is at work already, so it must keep its role, and a station its place.")
                     .arg(day.fleet.trucks[truck].name));
        for (const DayEvent& event : log.trucks[truck].events) {
            if (event.kind == DayEvent::Kind::Launch && day.fleet.droneOf(truck, event.drone) == nullptr)
                fail(QCoreApplication::translate("Planning",
                                                 "A drone of %1 has flown already, so the truck must keep it.")
                         .arg(day.fleet.trucks[truck].name));
            if (event.kind == DayEvent::Kind::Delivery &&
                (!rows.contains(event.stop) || day.stops[rows[event.stop]].place != event.place))
                fail(QCoreApplication::translate(
                         "Planning", "It is too late to cancel or move %1: by that time its parcel has been "
                                     "delivered. Undo the change, or choose an earlier time.")
                         .arg(previous.day.find(event.stop)->title()));
        }
    }
}

QMap<int, Outline> outlinesOf(const DayPlan& plan, const Fleet& fleet, const std::optional<DayLog>& log) {
    QMap<int, Outline> outlines;
    for (const DayRoute& route : plan.routes)
        if (const int truck = placeInFleet(plan.day.fleet, route.truck, fleet); truck >= 0)
            outlines[truck] =
                Outline::of(plan, route, log ? static_cast<int>(log->trucks.value(route.truck).events.size()) : 0);
    for (Outline& outline : outlines) {
        for (Outline::Call& call : outline.calls) {
            const int station = call.station ? placeInFleet(plan.day.fleet, *call.station, fleet) : -1;
            call.station = station >= 0 ? std::optional(station) : std::nullopt;
        }
    }
    return outlines;
}

} // namespace

DayBrief briefAfter(const Day& day, const DayPlan& previous, const DayLog& log) {
    if (day.settings.date != previous.day.settings.date)
        fail(QCoreApplication::translate(
            "Planning", "The day under way has another date. Change the date back; a time after midnight is "
                        "understood as it is."));
    DayBrief brief{.day = day, .log = log};
    requireSameRows(day, previous, log);
    restoreTrucks(brief.day, previous.day.fleet, log);
    brief.log->trucks.resize(brief.day.fleet.trucks.size());
    requireAgreement(brief.day, previous, *brief.log);
    brief.outlines = outlinesOf(previous, brief.day.fleet, brief.log);
    return brief;
}

DayBrief briefFor(const Day& day, const DayPlan* previous, const std::optional<Disruption>& disruption) {
    if (previous != nullptr && disruption)
        return briefAfter(day, *previous, logOf(*previous, day, *disruption));
    DayBrief brief = DayBrief::of(day);
    brief.day.actuals.clear();
    if (previous != nullptr)
        brief.outlines = outlinesOf(*previous, day.fleet, std::nullopt);
    return brief;
}

DayBrief briefOf(const DayPlan& plan) {
    return {.day = plan.day,
            .log = plan.log,
            .outlines = outlinesOf(plan, plan.day.fleet, plan.log),
            .bindsLockedRoutes = false};
}

} // namespace tandem
