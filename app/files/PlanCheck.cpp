#include "app/files/PlanCheck.h"

#include "app/Failure.h"

#include <QCoreApplication>

#include <algorithm>

namespace tandem {
namespace {

using std::ranges::all_of;

bool indexes(std::ptrdiff_t index, const auto& items) { return index >= 0 && index < std::ssize(items); }

bool isLine(const std::vector<LatLon>& line) { return !line.empty() && all_of(line, &LatLon::isValid); }

bool isRoute(const Route& route, const DayPlan& plan) {
    return route.last() >= 1 && route.stopAt(0) == depot && route.waypoints.back() == Waypoint() &&
           all_of(route.waypoints,
                  [&](Waypoint at) { return indexes(at.stop, plan.rows) && indexes(at.airborne, plan.rows); });
}

bool fits(const RouteSchedule& timed, const RoutePaths& paths, const DayPlan& plan) {
    const auto isPlaced = [&](StopIndex stop) { return indexes(stop, plan.rows) && plan.stopAt(stop).place; };
    const auto isCall = [&](const Call& call) {
        return isPlaced(call.stop) && call.times.arrive >= Seconds() && call.times.leave >= call.times.arrive &&
               call.times.leave < Seconds(1e9);
    };
    const auto isFlight = [&](const Flight& flight) {
        const auto [launch, customer, land] = flight.sortie;
        return indexes(launch, timed.calls) && indexes(land, timed.calls) && isPlaced(customer);
    };
    return indexes(timed.truck, plan.plan.routes) &&
           timed.calls.size() == plan.plan.routes[timed.truck].waypoints.size() &&
           paths.legs.size() + 1 == timed.calls.size() && paths.flights.size() == timed.flights.size() &&
           all_of(timed.calls, isCall) && timed.departure() <= timed.end() && all_of(timed.flights, isFlight) &&
           all_of(paths.legs, isLine, &LegPath::line) && all_of(paths.flights, isLine, &FlightPath::outbound) &&
           all_of(paths.flights, isLine, &FlightPath::inbound);
}

bool isConsistent(const DayPlan& plan) {
    const auto& trucks = plan.day.fleet.trucks;
    const auto isGroup = [&](const std::vector<int>& rows) {
        return !rows.empty() && all_of(rows, [&](int row) { return indexes(row, plan.day.stops); });
    };
    const auto isCommitment = [&](const Commitment& commitment) {
        return isRoute(commitment.route, plan) && indexes(commitment.fixedLegs, commitment.route.waypoints);
    };
    return !plan.rows.empty() && all_of(std::span(plan.rows).subspan(1), isGroup) &&
           std::ssize(plan.plan.routes) == trucks.size() &&
           all_of(plan.plan.routes, [&](const Route& route) { return isRoute(route, plan); }) &&
           (plan.commitments.empty() || std::ssize(plan.commitments) == trucks.size()) &&
           all_of(plan.commitments, isCommitment) && (plan.risks.empty() || plan.risks.size() == plan.rows.size()) &&
           std::ranges::equal(plan.schedule.routes, plan.paths,
                              [&](const auto& timed, const auto& paths) { return fits(timed, paths, plan); }) &&
           all_of(plan.schedule.violations,
                  [&](const Violation& one) { return indexes(one.truck, trucks) && indexes(one.stop, plan.rows); }) &&
           all_of(plan.findings,
                  [&](const Finding& one) { return indexes(one.truck, trucks) && indexes(one.row, plan.day.stops); }) &&
           all_of(plan.groundings, [&](Grounding one) { return indexes(one.droneType, plan.day.fleet.droneTypes); });
}

} // namespace

void requireConsistent(const DayPlan& plan) {
    plan.day.validate();
    if (!isConsistent(plan))
        fail(QCoreApplication::translate("Files", "the parts of a plan do not fit together"));
}

} // namespace tandem
