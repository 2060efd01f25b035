#include "app/plan/PlanAssembler.h"

#include "app/plan/Diagnosis.h"

#include <future>

namespace tandem {

PlanAssembler::PlanAssembler(const PreparedDay& prepared) : prepared_(prepared) {
    if (const auto roads = prepared.city.predictorFor(prepared.brief.day.settings).roads)
        router_.emplace(roads->graph());
}

const LegPath& PlanAssembler::legPath(StopIndex from, StopIndex to) {
    LegPath& path = legs_[{from, to}];
    if (!path.line.empty())
        return path;
    const Site& start = prepared_.sites[from];
    const Site& end = prepared_.sites[to];
    if (!router_ || !start.kerb || !end.kerb)
        return path = {.line = {start.place, end.place}};
    Itinerary itinerary = router_->itinerary(*start.kerb, *end.kerb);
    path.line = std::move(itinerary.line);
    for (const std::string& street : itinerary.streets)
        path.streets << QString::fromStdString(street);
    return path;
}

std::vector<LatLon> PlanAssembler::flightPath(StopIndex from, StopIndex to) const {
    std::vector<LatLon> path = prepared_.airspace->path(from, to);
    if (path.empty()) // A locked route through a new zone: flagged as a violation, and still drawn.
        path = {prepared_.sites[from].place, prepared_.sites[to].place};
    return path;
}

DayPlan PlanAssembler::draft(const Plan& plan) {
    const DayBrief& brief = prepared_.brief;
    DayPlan result{.day = brief.day,
                   .rows = brief.rows,
                   .plan = plan,
                   .commitments = brief.commitments,
                   .replannedAt = brief.now,
                   .schedule = schedule(prepared_.problem, plan),
                   .groundings = prepared_.groundings,
                   .city = prepared_.city.fingerprint(),
                   .followsStreets = router_.has_value(),
                   .depotOffStreet = router_ && !prepared_.sites[depot].kerb};
    for (const RouteSchedule& route : result.schedule.routes) {
        RoutePaths& paths = result.paths.emplace_back();
        for (std::size_t call = 1; call < route.calls.size(); ++call) {
            paths.legs.push_back(legPath(route.calls[call - 1].stop, route.calls[call].stop));
            result.isEstimated = result.isEstimated || prepared_.sites[route.calls[call].stop].isOutsideModel;
        }
        for (const Flight& flight : route.flights) {
            const auto [launch, customer, land] = flight.sortie;
            paths.flights.push_back({.outbound = flightPath(route.calls[launch].stop, customer),
                                     .inbound = flightPath(customer, route.calls[land].stop)});
        }
    }
    return result;
}

DayPlan PlanAssembler::finish(const Plan& plan) {
    auto risks =
        std::async(std::launch::async, [&] { return assessRisk(prepared_, plan, schedule(prepared_.problem, plan)); });
    DayPlan result = draft(plan);
    result.findings = diagnose(prepared_, plan, result.schedule);
    result.risks = risks.get();
    return result;
}

} // namespace tandem
