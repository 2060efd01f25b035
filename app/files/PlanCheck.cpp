#include "app/files/PlanCheck.h"

#include "app/Failure.h"

#include <QCoreApplication>

#include <algorithm>
#include <bitset>

namespace tandem {
namespace {

using std::ranges::all_of;

bool indexes(std::ptrdiff_t index, const auto& items) { return index >= 0 && index < std::ssize(items); }

bool isMoment(Seconds time) { return time >= Seconds() && time < Seconds(1e12); }

bool isEvent(const DayEvent& event) {
    using enum DayEvent::Kind;
    const bool isFlying = event.kind == Launch || event.kind == Landing;
    return isMoment(event.arrive) && isMoment(event.wait) && isMoment(event.start) && isMoment(event.end) &&
           event.start <= event.end && event.drone >= 0 && event.drone < mostDrones && event.place.isValid() &&
           all_of(event.line, &LatLon::isValid) && (event.kind != Travel || !event.line.empty()) &&
           (event.kind == Travel || event.isCall() || event.byDrone == isFlying);
}

/// Each drone's launches and landings take turns, and each delivery is of a stop in `waiting`, which it leaves.
bool isRun(const QList<DayEvent>& events, QHash<QString, int>& waiting, bool mayEndAloft) {
    if (!all_of(events, isEvent))
        return false;
    std::bitset<mostDrones> aloft;
    for (const DayEvent& event : events) {
        if (event.byDrone && aloft[event.drone] == (event.kind == DayEvent::Kind::Launch))
            return false;
        if (event.byDrone)
            aloft[event.drone] = event.kind != DayEvent::Kind::Landing;
        if (event.kind == DayEvent::Kind::Delivery && !waiting.remove(event.stop))
            return false;
    }
    return (mayEndAloft || aloft.none()) && std::ranges::is_sorted(events, {}, &DayEvent::start) && !events.isEmpty() &&
           events.front().kind == DayEvent::Kind::Departure;
}

/// Each drone's launches and landings take turns. Only one that is in the air may begin with a drop or a landing.
bool areSteps(const QList<DayStep>& steps, const QList<TruckSpec>& trucks) {
    std::bitset<mostDrones> aloft;
    for (const DayStep& step : steps) {
        if (!indexes(step.station.value_or(0), trucks) || step.drone < 0 || step.drone >= mostDrones ||
            (step.kind == Step::Kind::Launch && aloft[step.drone]))
            return false;
        if (step.kind != Step::Kind::Serve && step.kind != Step::Kind::Reload)
            aloft[step.drone] = step.kind != Step::Kind::Land;
    }
    return aloft.none();
}

bool hasSoundLog(const DayPlan& plan) {
    if (!isMoment(plan.log->now) || plan.log->trucks.size() != plan.day.fleet.trucks.size())
        return false;
    QHash<QString, int> waiting = plan.day.rowsById();
    for (int truck = 0; truck < plan.log->trucks.size(); ++truck) {
        const TruckLog& log = plan.log->trucks[truck];
        const DayRoute* route = plan.routeOf(truck);
        const auto isOfFleet = [&](const DayEvent& event) {
            return indexes(event.station, plan.day.fleet.trucks) &&
                   (!event.byDrone || plan.day.fleet.droneOf(truck, event.drone) != nullptr);
        };
        const auto isSmall = [](const StopNumber& given) { return given.number > 0 && given.number < 1'000'000; };
        if (!isMoment(log.free) || !all_of(log.events, isOfFleet) || !all_of(log.numbers, isSmall) ||
            (log.hasLeft() &&
             (route == nullptr || route->events.size() < log.events.size() || !isRun(log.events, waiting, true))) ||
            !all_of(log.aboard, [&](const QString& id) { return log.hasLeft() && waiting.remove(id); }))
            return false;
    }
    return true;
}

bool isConsistent(const DayPlan& plan) {
    const auto& trucks = plan.day.fleet.trucks;
    QHash<QString, int> waiting = plan.day.rowsById();
    const auto isRoute = [&](const DayRoute& route) {
        return indexes(route.truck, trucks) && isRun(route.events, waiting, false) && areSteps(route.steps, trucks) &&
               all_of(route.events, [&](const DayEvent& event) { return indexes(event.station, trucks); });
    };
    const auto isFinding = [&](const Finding& one) {
        return indexes(one.truck, trucks) && indexes(one.row, plan.day.stops);
    };
    return all_of(plan.routes, isRoute) &&
           std::ranges::adjacent_find(plan.routes, std::greater_equal(), &DayRoute::truck) == plan.routes.end() &&
           (!plan.log || hasSoundLog(plan)) && (plan.risks.empty() || plan.risks.size() == plan.day.stops.size()) &&
           all_of(plan.findings, isFinding) &&
           all_of(plan.changes, [&](const Change& one) { return indexes(one.truck, trucks); }) &&
           plan.clock.changeAt >= Seconds() && std::abs(plan.clock.shift / hours(1)) <= 24 &&
           all_of(plan.groundings, [&](Grounding one) { return indexes(one.droneType, plan.day.fleet.droneTypes); });
}

} // namespace

void requireConsistent(const DayPlan& plan) {
    for (const DayPlan* part = &plan; part != nullptr; part = part->basis.get()) {
        part->day.validate();
        if (!isConsistent(*part))
            fail(QCoreApplication::translate("Files", "the parts of a plan do not fit together"));
    }
}

} // namespace tandem
