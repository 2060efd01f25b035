#include "app/plan/Diagnosis.h"

#include "solver/timing/Placement.h"
#include "solver/timing/Triage.h"

#include <algorithm>
#include <cmath>

namespace tandem {
namespace {

using enum Finding::Cause;

Finding whyUnserved(const PreparedDay& prepared, StopIndex stop) {
    const Stop& customer = prepared.problem.stops[stop];
    const Day& day = prepared.brief.day;
    if (!day.stops[prepared.brief.rows[stop].front()].place)
        return {.cause = NotPlaced};
    if (!customer.reachable) {
        const auto kerb = prepared.city.predictorFor(day.settings).roads->snapper().nearest(prepared.sites[stop].place);
        return {.cause = OffStreet, .amount = kerb ? kerb->walk.value() : 0};
    }
    if (customer.weight > std::ranges::max(day.fleet.trucks, {}, &TruckSpec::capacity).capacity)
        return {.cause = TooHeavy, .amount = customer.weight.value()};
    return {.cause = TruckUnavailable};
}

/// Whether the truck could serve the stop on time, with no limit broken further than it is without the stop.
bool fitsOn(const Problem& problem, const Penalties& penalties, Route route, int truckIndex, StopIndex stop) {
    const Truck& truck = problem.trucks[truckIndex];
    if (!takeOut(truck, route, stop).empty())
        return false;
    const auto penaltyOf = [&](const Route& some) {
        const Totals totals = totalsOf(problem, truck, some);
        return penalties.costOf(totals) - totals.cost.total();
    };
    return std::ranges::any_of(
        std::array{withCheapestTruckStop(problem, truck, penalties, route, stop),
                   withCheapestSortie(problem, truck, penalties, route, stop)},
        [&](const auto& with) { return with && penaltyOf(*with) <= penaltyOf(route) + Money(1e-6); });
}

Finding whyLate(const Problem& problem, const Penalties& penalties, const Plan& plan, const Violation& late,
                bool triesPlaces) {
    const Stop& customer = problem.stops[late.stop];
    const Seconds earliest = earliestArrival(problem, late.stop);
    if (customer.window.closes < problem.departure)
        return {.cause = ClosesBeforeDeparture};
    if (earliest > customer.window.closes)
        return {.cause = TooFar, .amount = earliest.value()};
    const Commitment& commitment = problem.trucks[late.truck].commitment;
    const auto serves = [&](const Waypoint& at) { return at.stop == late.stop || at.airborne == late.stop; };
    if (std::ranges::any_of(commitment.route.waypoints, serves))
        return {.cause = commitment.driven.empty() ? LockedToTruck : AlreadyUnderWay, .truck = late.truck};
    if (!triesPlaces)
        return {.cause = OneOfMany};
    for (int truck = 0; truck < problem.truckCount(); ++truck)
        if ((customer.truck ? customer.truck == truck : problem.trucks[truck].takesFreeStops()) &&
            fitsOn(problem, penalties, plan.routes[truck], truck, late.stop))
            return {.cause = FitsElsewhere, .truck = truck};
    if (customer.truck)
        return {.cause = commitment.driven.empty() ? LockedToTruck : AlreadyUnderWay, .truck = late.truck};
    const Seconds leave = std::max(problem.departure, commitment.notBefore);
    return {.cause = NoRoom, .amount = (leave + problem.travel->time(depot, late.stop, leave)).value()};
}

} // namespace

std::vector<Finding> diagnose(const PreparedDay& prepared, const Plan& plan, const Schedule& timed) {
    std::vector<Finding> findings;
    const auto add = [&](StopIndex stop, Finding finding, Seconds start) {
        for (const int row : prepared.brief.rows[stop]) {
            finding.row = row;
            if (start >= prepared.brief.day.stops[row].window.closes)
                findings.push_back(finding);
        }
    };
    for (const StopIndex stop : timed.unserved)
        add(stop, whyUnserved(prepared, stop), Seconds::unlimited());
    const Problem& problem = prepared.problem;
    const Penalties penalties = Penalties::strict(problem);
    // Trying a stop everywhere times each route once for each of its legs. A hopeless day must not hold up Stop.
    double legsPerTrial = 0;
    for (const Route& route : plan.routes)
        legsPerTrial += route.last() * route.last();
    double trialsLeft = std::max(1.0, 2e6 / legsPerTrial);
    for (const Violation& violation : timed.violations)
        if (violation.kind == Violation::Kind::Lateness && violation.stop != depot)
            add(violation.stop, whyLate(problem, penalties, plan, violation, --trialsLeft >= 0),
                problem.stops[violation.stop].window.closes + violation.time);
    std::ranges::sort(findings, {}, &Finding::row);
    return findings;
}

std::vector<StopRisk> assessRisk(const PreparedDay& prepared, const Plan& plan, const Schedule& timed) {
    constexpr int replayedDays = 400;
    constexpr double deviationsBetweenDeciles = 2 * 1.2816;
    const DaySettings& settings = prepared.brief.day.settings;
    std::vector<Leg> legs;
    for (const RouteSchedule& route : timed.routes)
        for (std::size_t call = 1; call < route.calls.size(); ++call)
            legs.push_back({.start = timeOn(settings.localDate(), route.calls[call - 1].times.leave),
                            .from = prepared.sites[route.calls[call - 1].stop].place,
                            .to = prepared.sites[route.calls[call].stop].place});
    // Only the ratio of two percentiles is wanted, which is not worth routing every leg again while Stop waits.
    const auto predictions = Predictor{.model = prepared.city.model}.predict(legs, [&](LocalTime time) {
        return settings.weatherAt(Seconds(static_cast<double>((time - settings.localDate()).count())));
    });

    Uncertainty uncertainty{.legSpreads = std::vector<std::vector<double>>(plan.routes.size()),
                            .sharedSpread = prepared.city.model->card.sharedSpread,
                            .meanPace = 1 / (1 + settings.safetyMargin)};
    auto leg = predictions.begin();
    for (const RouteSchedule& route : timed.routes)
        for (std::size_t call = 1; call < route.calls.size(); ++call, ++leg)
            uncertainty.legSpreads[route.truck].push_back(
                leg->fastSeconds > 0 ? std::log(leg->slowSeconds / leg->fastSeconds) / deviationsBetweenDeciles : 0);
    return replay(prepared.problem, plan, uncertainty, replayedDays, 1);
}

} // namespace tandem
